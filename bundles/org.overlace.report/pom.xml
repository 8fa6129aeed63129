<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.overlace</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.overlace.report</artifactId>
  <description>Tables, plots and the web page of a run, for the workbench and the command line.</description>
  <dependencies>
    <dependency>
      <groupId>org.overlace</groupId>
      <artifactId>org.overlace.render</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.overlace</groupId>
      <artifactId>org.overlace.core.archive</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.overlace</groupId>
      <artifactId>org.knowm.xchart</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

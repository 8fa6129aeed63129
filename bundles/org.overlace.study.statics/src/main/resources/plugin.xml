<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.studies">
    <study
        word="static"
        description="The steady state under the supports and loads."
        class="org.overlace.study.statics.internal.StaticStudy"/>
  </extension>
</plugin>

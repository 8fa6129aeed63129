<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="handbook"
        description="The voids and inclusions of a local problem, with its solutions as functions."
        class="org.overlace.enrichment.handbook.internal.Handbook"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="corner"
        description="The singular functions at a corner of a plane part."
        class="org.overlace.enrichment.wedge.internal.Corner"/>
    <enrichment
        word="edge"
        description="The singular functions along a straight edge of a solid."
        class="org.overlace.enrichment.wedge.internal.Edge"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="hole"
        description="A void that the mesh does not follow."
        class="org.overlace.enrichment.levelset.internal.Hole"/>
    <enrichment
        word="inclusion"
        description="Another material, whose boundary the mesh does not follow."
        class="org.overlace.enrichment.levelset.internal.Inclusion"/>
  </extension>
</plugin>

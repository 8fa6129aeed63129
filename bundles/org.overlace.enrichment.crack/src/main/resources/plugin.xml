<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="crack"
        description="A crack that the mesh ignores: a path in a plane part; a disc, an ellipse or an edge crack in a solid."
        class="org.overlace.enrichment.crack.internal.Crack"/>
  </extension>
  <extension point="org.overlace.core.studies">
    <study
        word="crack_growth"
        description="Grows plane cracks by the hoop-stress rule, and counts cycles by the Paris law."
        class="org.overlace.enrichment.crack.internal.CrackGrowth"/>
  </extension>
</plugin>

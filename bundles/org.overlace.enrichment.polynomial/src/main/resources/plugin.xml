<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="polynomial"
        description="A higher degree without new nodes, by node and by direction."
        class="org.overlace.enrichment.polynomial.internal.Polynomial"/>
  </extension>
</plugin>

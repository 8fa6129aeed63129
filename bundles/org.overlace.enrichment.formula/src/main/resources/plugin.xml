<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="formula"
        description="Functions typed in the model."
        class="org.overlace.enrichment.formula.internal.Formula"/>
  </extension>
</plugin>

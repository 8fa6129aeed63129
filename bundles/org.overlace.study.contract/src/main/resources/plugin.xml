<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.studies">
    <study
        word="enrichment_contract"
        description="Tests each enrichment of the model for its author: gradients against finite differences, and the patch test. Then it solves the model."
        class="org.overlace.study.contract.internal.EnrichmentContract"/>
  </extension>
</plugin>

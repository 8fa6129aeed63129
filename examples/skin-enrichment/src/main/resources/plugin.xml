<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.enrichments">
    <enrichment
        word="skin"
        description="A field that dies away under a flat surface."
        class="com.example.skin.Skin"/>
  </extension>
</plugin>

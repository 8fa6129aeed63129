<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.overlace.ui.tests.Runner"/>
  </extension>
  <extension point="org.overlace.core.resultFormats">
    <format word="gate" description="Holds a solve until it is cancelled."
        class="org.overlace.ui.tests.Gate"/>
  </extension>
</plugin>

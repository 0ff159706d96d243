<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.packwright.ui.testPerspective" name="Test"
        icon="platform:/plugin/org.packwright.ui/icons/plot.png"
        class="org.packwright.ui.experiment.TestPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.packwright.ui.experiment.configurationsView" name="Configurations"
        icon="platform:/plugin/org.packwright.ui/icons/runs.png"
        class="org.packwright.ui.experiment.ConfigurationsView"/>
    <view id="org.packwright.ui.experiment.testView" name="Test"
        icon="platform:/plugin/org.packwright.ui/icons/plot.png"
        class="org.packwright.ui.experiment.TestView"/>
  </extension>
</plugin>

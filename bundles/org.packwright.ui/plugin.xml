<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="fileHandlers" name="File Handlers"/>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.packwright.ui.Services">
      <service serviceClass="org.packwright.ui.SelectionLink"/>
      <service serviceClass="org.packwright.ui.runs.Runs"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.packwright.ui.fileInput" class="org.packwright.ui.FileInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.packwright.ui.packPerspective" name="Pack" icon="icons/layout.png"
        class="org.packwright.ui.PackPerspective"/>
    <perspective id="org.packwright.ui.comparePerspective" name="Compare" icon="icons/compare.png"
        class="org.packwright.ui.compare.ComparePerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.packwright.ui.layoutView" name="Layout" icon="icons/layout.png"
        class="org.packwright.ui.runs.LayoutView"/>
    <view id="org.packwright.ui.runsView" name="Runs" icon="icons/runs.png" class="org.packwright.ui.runs.RunsView"/>
    <view id="org.packwright.ui.compareView" name="Compare" icon="icons/compare.png"
        class="org.packwright.ui.compare.CompareView"/>
    <view id="org.packwright.ui.progressView" name="Progress" icon="icons/progress.png"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.packwright.ui.layoutEditor" name="Layout" icon="icons/layout.png"
        class="org.packwright.ui.layouts.LayoutEditor"/>
  </extension>

  <extension point="org.packwright.ui.fileHandlers">
    <handler class="org.packwright.ui.layouts.LayoutFileHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.packwright.ui.solve" name="Solve" defaultHandler="org.packwright.ui.runs.SolveHandler"/>
    <command id="org.packwright.ui.stop" name="Stop" defaultHandler="org.packwright.ui.runs.StopHandler"/>
    <command id="org.packwright.ui.saveLayout" name="Save Layout"
        defaultHandler="org.packwright.ui.layouts.WriteLayoutHandler$Save"/>
    <command id="org.packwright.ui.exportLayout" name="Export Layout"
        defaultHandler="org.packwright.ui.layouts.WriteLayoutHandler$Export"/>
  </extension>
</plugin>

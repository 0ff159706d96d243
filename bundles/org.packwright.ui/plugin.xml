<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="fileHandlers" name="File Handlers"/>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.packwright.ui.Services">
      <service serviceClass="org.packwright.ui.SelectionLink"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.packwright.ui.fileInput" class="org.packwright.ui.FileInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.packwright.ui.packPerspective" name="Pack" icon="icons/layout.png"
        class="org.packwright.ui.PackPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.packwright.ui.progressView" name="Progress" icon="icons/progress.png"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
</plugin>

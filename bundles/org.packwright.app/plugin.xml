<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.packwright.app.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.packwright.app.application" name="Packwright">
      <property name="appName" value="Packwright"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="windowImages"
          value="icons/logo-16.png,icons/logo-32.png,icons/logo-48.png,icons/logo-64.png,icons/logo-128.png,icons/logo-256.png"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="light.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.packwright.app.newSet" name="New Set" defaultHandler="org.packwright.app.NewSetHandler"/>
    <command id="org.packwright.app.open" name="Open" defaultHandler="org.packwright.app.OpenHandler"/>
    <command id="org.packwright.app.about" name="About Packwright" defaultHandler="org.packwright.app.AboutHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.packwright.app.keys" name="Packwright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.packwright.app.newSet" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+O" commandId="org.packwright.app.open" schemeId="org.packwright.app.keys"/>
    <key sequence="F5" commandId="org.packwright.ui.solve" schemeId="org.packwright.app.keys"/>
    <key sequence="M2+F5" commandId="org.packwright.ui.stop" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+E" commandId="org.packwright.ui.exportLayout" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.packwright.app.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.packwright.app.newSet" label="New Set" mnemonic="N"
            icon="platform:/plugin/org.packwright.ui/icons/new.png"/>
        <separator name="new"/>
        <separator name="open" visible="true"/>
        <command commandId="org.packwright.app.open" label="Open…" mnemonic="O"
            icon="platform:/plugin/org.packwright.ui/icons/open.png"/>
        <menu id="examples" label="Open Example" mnemonic="x">
          <dynamic id="org.packwright.app.examples" class="org.packwright.app.FileMenu$OfExamples"/>
        </menu>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.packwright.app.recent" class="org.packwright.app.FileMenu$OfRecent"/>
        </menu>
        <separator name="import"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"
            icon="platform:/plugin/org.packwright.ui/icons/save.png"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.packwright.ui.saveLayout" label="Save Layout…" mnemonic="y"/>
        <menu id="export" label="Export" mnemonic="E" icon="platform:/plugin/org.packwright.ui/icons/export.png">
          <command commandId="org.packwright.ui.exportLayout" label="Layout…" mnemonic="L"
              icon="platform:/plugin/org.packwright.ui/icons/layout.png"/>
          <separator name="more"/>
        </menu>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All" mnemonic="l"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"
            icon="platform:/plugin/org.packwright.ui/icons/undo.png"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"
            icon="platform:/plugin/org.packwright.ui/icons/redo.png"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"
            icon="platform:/plugin/org.packwright.ui/icons/cut.png"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"
            icon="platform:/plugin/org.packwright.ui/icons/copy.png"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"
            icon="platform:/plugin/org.packwright.ui/icons/paste.png"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"
            icon="platform:/plugin/org.packwright.ui/icons/remove.png"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="rows" visible="true"/>
      </menu>
      <menu id="run" label="Run" mnemonic="R">
        <command commandId="org.packwright.ui.solve" mnemonic="S"
            icon="platform:/plugin/org.packwright.ui/icons/solve.png"/>
        <command commandId="org.packwright.ui.stop" mnemonic="t"
            icon="platform:/plugin/org.packwright.ui/icons/stop.png"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Pack" mnemonic="P"
            icon="platform:/plugin/org.packwright.ui/icons/layout.png">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
              value="org.packwright.ui.packPerspective"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Compare" mnemonic="C"
            icon="platform:/plugin/org.packwright.ui/icons/compare.png">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
              value="org.packwright.ui.comparePerspective"/>
        </command>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Test" mnemonic="T"
            icon="platform:/plugin/org.packwright.ui/icons/plot.png">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId"
              value="org.packwright.ui.testPerspective"/>
        </command>
        <separator name="views" visible="true"/>
        <menu id="showView" label="Show View" mnemonic="V">
          <dynamic id="org.packwright.app.views" class="org.packwright.app.ShowViewMenu"/>
        </menu>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Perspective…" mnemonic="R"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.packwright.app.about" label="About Packwright" mnemonic="A"/>
      </menu>
    </menuContribution>

    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.packwright.app.toolbar">
        <command commandId="org.packwright.app.newSet"
            icon="platform:/plugin/org.packwright.ui/icons/new.png"/>
        <command commandId="org.packwright.app.open"
            icon="platform:/plugin/org.packwright.ui/icons/open.png"/>
        <command commandId="org.eclipse.ui.file.save"
            icon="platform:/plugin/org.packwright.ui/icons/save.png"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo"
            icon="platform:/plugin/org.packwright.ui/icons/undo.png"/>
        <command commandId="org.eclipse.ui.edit.redo"
            icon="platform:/plugin/org.packwright.ui/icons/redo.png"/>
        <separator name="run" visible="true"/>
        <command commandId="org.packwright.ui.solve" mode="FORCE_TEXT"
            icon="platform:/plugin/org.packwright.ui/icons/solve.png"/>
        <command commandId="org.packwright.ui.stop" tooltip="Stop, and keep the best layout"
            icon="platform:/plugin/org.packwright.ui/icons/stop.png"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.packwright.ui.setEditor" name="Set Editor" class="org.packwright.ui.editor.SetEditorPart"
        icon="platform:/plugin/org.packwright.ui/icons/set.png"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.packwright.ui.editor.recovery.Recovery"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.packwright.ui.editor.newRandomSet" name="New Random Set"
        defaultHandler="org.packwright.ui.editor.generate.GenerateHandler:RANDOM"/>
    <command id="org.packwright.ui.editor.newCutUp" name="New Perfect Cut-up"
        defaultHandler="org.packwright.ui.editor.generate.GenerateHandler:CUT_UP"/>
    <command id="org.packwright.ui.editor.importPieces" name="Import Pieces"/>
    <command id="org.packwright.ui.editor.importStock" name="Import Stock"/>
    <command id="org.packwright.ui.editor.reviewImport" name="Review the Import"/>
    <command id="org.packwright.ui.editor.export" name="Export Pieces"/>
    <command id="org.packwright.ui.editor.addRow" name="Add Row"/>
    <command id="org.packwright.ui.editor.duplicateRows" name="Duplicate Rows"/>
    <command id="org.packwright.ui.editor.deleteRows" name="Delete Rows"/>
    <command id="org.packwright.ui.editor.filter" name="Filter Rows"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+I" commandId="org.packwright.ui.editor.importPieces" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+CR" commandId="org.packwright.ui.editor.addRow" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+D" commandId="org.packwright.ui.editor.duplicateRows" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+M2+D" commandId="org.packwright.ui.editor.deleteRows" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+F" commandId="org.packwright.ui.editor.filter" schemeId="org.packwright.app.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.packwright.app.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.packwright.ui.editor.newRandomSet" label="New Random Set…" mnemonic="d"
          icon="platform:/plugin/org.packwright.ui/icons/generate.png"/>
      <command commandId="org.packwright.ui.editor.newCutUp" label="New Perfect Cut-up…" mnemonic="u"
          icon="platform:/plugin/org.packwright.ui/icons/cuts.png"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.packwright.ui.editor.importPieces" label="Import Pieces…" mnemonic="P"/>
      <command commandId="org.packwright.ui.editor.importStock" label="Import Stock…" mnemonic="t"/>
      <command commandId="org.packwright.ui.editor.reviewImport" label="Review the Import…" mnemonic="v"/>
    </menuContribution>
    <menuContribution locationURI="menu:export?after=more">
      <command commandId="org.packwright.ui.editor.export" label="Pieces as CSV or Text…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=rows">
      <command commandId="org.packwright.ui.editor.addRow" mnemonic="w"
          icon="platform:/plugin/org.packwright.ui/icons/add.png"/>
      <command commandId="org.packwright.ui.editor.duplicateRows" mnemonic="l"
          icon="platform:/plugin/org.packwright.ui/icons/duplicate.png"/>
      <command commandId="org.packwright.ui.editor.deleteRows" mnemonic="e"/>
      <command commandId="org.packwright.ui.editor.filter" mnemonic="F"/>
    </menuContribution>
  </extension>
</plugin>

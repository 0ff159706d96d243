<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.packwright.ui.fileHandlers">
    <handler class="org.packwright.ui.sprites.ImageImport"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.packwright.ui.sprites.importImages" name="Import Images"
        description="Make pieces of image files"
        defaultHandler="org.packwright.ui.sprites.ImportImagesHandler"/>
    <command id="org.packwright.ui.sprites.importFolder" name="Import Image Folder"
        description="Make pieces of all the images in a folder"
        defaultHandler="org.packwright.ui.sprites.ImportFolderHandler"/>
    <command id="org.packwright.ui.sprites.exportAtlas" name="Export Atlas"
        description="Write a layout of images as a sprite sheet"
        defaultHandler="org.packwright.ui.sprites.ExportAtlasHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.packwright.ui.sprites.importImages" label="Import Images…" mnemonic="I"
          icon="platform:/plugin/org.packwright.ui/icons/images.png"/>
      <command commandId="org.packwright.ui.sprites.importFolder" label="Import Image Folder…" mnemonic="F"/>
    </menuContribution>
    <menuContribution locationURI="menu:export?after=more">
      <command commandId="org.packwright.ui.sprites.exportAtlas" label="Atlas…" mnemonic="A"
          icon="platform:/plugin/org.packwright.ui/icons/images.png"/>
    </menuContribution>
  </extension>
</plugin>

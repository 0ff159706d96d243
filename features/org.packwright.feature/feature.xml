<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.packwright.feature" label="Packwright" version="1.0.0.qualifier" provider-name="Packwright">
  <description>Packs rectangles so that the least area is wasted.</description>

  <plugin id="org.packwright.model" version="0.0.0"/>
  <plugin id="org.packwright.solver" version="0.0.0"/>
  <plugin id="org.packwright.io" version="0.0.0"/>
  <plugin id="org.packwright.sprites" version="0.0.0"/>
  <plugin id="org.packwright.cli" version="0.0.0"/>
  <plugin id="org.packwright.ui" version="0.0.0"/>
  <plugin id="org.packwright.ui.editor" version="0.0.0"/>
  <plugin id="org.packwright.ui.experiment" version="0.0.0"/>
  <plugin id="org.packwright.ui.sprites" version="0.0.0"/>
  <plugin id="org.packwright.app" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them by name. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-constants" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-i18n" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-util" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" os="linux" ws="gtk" arch="aarch64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>

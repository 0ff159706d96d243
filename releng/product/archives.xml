<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs each installed product into an archive with one folder, packwright/, at its top. Tycho's own archiver would
  wrap the macOS ones as an .app, which cannot start without a native launcher.
-->
<project name="archives" default="archives">
  <property name="installed" location="${output}/products/packwright"/>
  <property name="archives" location="${output}/archives"/>
  <!-- The records of the p2 director hold paths of the build machine, and the product has no updater to read them. -->
  <property name="leftOut" value="p2/** artifacts.xml configuration/org.eclipse.update/**"/>

  <macrodef name="tarball">
    <attribute name="platform"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="${archives}/packwright-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${installed}/@{from}" prefix="packwright" includes="packwright" filemode="755"/>
        <tarfileset dir="${installed}/@{from}" prefix="packwright" excludes="packwright ${leftOut}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <mkdir dir="${archives}"/>
    <parallel threadsPerProcessor="1">
      <tarball platform="linux-x86_64" from="linux/gtk/x86_64"/>
      <tarball platform="linux-aarch64" from="linux/gtk/aarch64"/>
      <tarball platform="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <tarball platform="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <zip destfile="${archives}/packwright-windows-x86_64.zip">
        <zipfileset dir="${installed}/win32/win32/x86_64" prefix="packwright" excludes="${leftOut}"/>
      </zip>
    </parallel>
    <copy file="${output}/${repository}.zip" tofile="${archives}/packwright-p2-repository.zip"/>
  </target>
</project>

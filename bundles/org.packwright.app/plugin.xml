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
    </product>
  </extension>
</plugin>

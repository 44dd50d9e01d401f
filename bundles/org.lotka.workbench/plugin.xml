<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Lotka" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Lotka"/>
      <property name="applicationXMI" value="org.lotka.workbench/Application.e4xmi"/>
      <property name="cssTheme" value="org.lotka.workbench.theme"/>
      <property name="persistState" value="false"/>
      <property name="lifeCycleURI" value="bundleclass://org.lotka.workbench/org.lotka.workbench.internal.window.LifeCycle"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.lotka.workbench.theme" label="Lotka" basestylesheeturi="css/lotka.css"/>
  </extension>
</plugin>

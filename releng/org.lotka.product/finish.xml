<?xml version="1.0" encoding="UTF-8"?>
<!-- What is done to the products that Tycho has laid out. -->
<project default="archives" xmlns:if="ant:if">
  <property name="name" value="lotka-${unqualifiedVersion}"/>
  <property name="products" location="target/products/org.lotka.product"/>
  <property name="mac" value="Eclipse.app/Contents/Eclipse"/>

  <patternset id="shipped">
    <include name="configuration/config.ini"/>
    <include name="configuration/warm-up.toml"/>
    <include name="dropins/**"/>
    <include name="examples/**"/>
    <include name="plugins/**"/>
    <include name="*.md"/>
    <exclude name="examples/**/target/**"/>
  </patternset>

  <macrodef name="replace-equinox">
    <attribute name="product"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="@{product}"/>
      <copy file="target/equinox.jar" tofile="@{product}/plugins/${equinox}" overwrite="true" if:set="built"/>
    </sequential>
  </macrodef>

  <macrodef name="for-unix">
    <attribute name="system"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="target/${name}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{product}" prefix="${name}"><patternset refid="shipped"/></tarfileset>
        <tarfileset dir="@{product}" prefix="${name}" includes="lotka" filemode="755"/>
        <tarfileset dir="target/manual" prefix="${name}"/>
      </tar>
    </sequential>
  </macrodef>

  <!-- Java checks the signature of a jar on its class path at every start, and leaves its classes
       out of a class archive, with all that extend them. The p2 site keeps the signed jar. -->
  <target name="unsigned-equinox">
    <first id="signed"><fileset dir="target/repository/plugins" includes="org.eclipse.osgi_*.jar"/></first>
    <zip destfile="target/equinox.jar">
      <zipfileset src="${toString:signed}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
    </zip>
    <basename property="equinox" file="${toString:signed}"/>
    <replace-equinox product="${products}/linux/gtk/x86_64"/>
    <replace-equinox product="${products}/macosx/cocoa/aarch64/${mac}"/>
    <replace-equinox product="${products}/macosx/cocoa/x86_64/${mac}"/>
    <replace-equinox product="${products}/win32/win32/x86_64"/>
  </target>

  <target name="manual" unless="${quick}">
    <copy todir="target/manual">
      <fileset dir="${root.dir}" includes="README.md,LICENSE*,docs/**"/>
    </copy>
    <javadoc destdir="target/manual/docs/api" windowtitle="Lotka API" encoding="UTF-8" access="public"
        failonerror="true" additionalparam="-quiet -notimestamp -Xdoclint:reference">
      <packageset dir="${root.dir}/bundles/org.lotka.algebra/src"/>
      <packageset dir="${root.dir}/bundles/org.lotka.api/src"/>
      <classpath><fileset dir="target/repository/plugins" includes="org.osgi.*.jar"/></classpath>
    </javadoc>
  </target>

  <!-- Tycho's own archives would hold p2's records, with the builder's paths, and no manual. -->
  <target name="archives" depends="unsigned-equinox,manual" unless="${quick}">
    <for-unix system="linux-x86_64" product="${products}/linux/gtk/x86_64"/>
    <for-unix system="macos-aarch64" product="${products}/macosx/cocoa/aarch64/${mac}"/>
    <for-unix system="macos-x86_64" product="${products}/macosx/cocoa/x86_64/${mac}"/>
    <zip destfile="target/${name}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="${name}">
        <patternset refid="shipped"/>
        <include name="lotka.cmd"/>
      </zipfileset>
      <zipfileset dir="target/manual" prefix="${name}"/>
    </zip>
  </target>
</project>

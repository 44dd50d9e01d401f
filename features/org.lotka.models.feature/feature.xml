<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lotka.models.feature" label="Lotka models" version="1.0.0.qualifier">
  <description>The built-in ecosystems.</description>
  <plugin id="org.lotka.model.classic" version="0.0.0"/>
  <plugin id="org.lotka.model.dimentberg" version="0.0.0"/>
  <plugin id="org.lotka.model.fluxes" version="0.0.0"/>
  <plugin id="org.lotka.model.habitat" version="0.0.0"/>
  <plugin id="org.lotka.model.selfcompetition" version="0.0.0"/>
</feature>

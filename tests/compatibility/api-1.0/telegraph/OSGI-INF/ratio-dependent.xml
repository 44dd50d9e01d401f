<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.example.telegraph.RatioDependent">
  <implementation class="org.example.telegraph.RatioDependent"/>
  <service><provide interface="org.lotka.api.model.Model"/></service>
</scr:component>

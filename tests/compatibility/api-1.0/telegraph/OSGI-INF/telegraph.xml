<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.example.telegraph.TelegraphType">
  <implementation class="org.example.telegraph.TelegraphType"/>
  <service><provide interface="org.lotka.api.noise.NoiseType"/></service>
</scr:component>

<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="eegintent" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <!-- The handler adds a system.rawbutton channel for each intent of the model. -->
  <!-- The types in sources.xml get their category, channels and thingTypeVersion from this one. -->

  <thing-type id="remote">
    <supported-bridge-type-refs>
      <bridge-type-ref id="broker"/>
    </supported-bridge-type-refs>
    <label>Remote Headset</label>
    <description>A headset that a gateway decodes on another machine. Calibrate it on the gateway's page.</description>
    <category>Sensor</category>
    <channels>
      <channel id="intent" typeId="intent"/>
      <channel id="last-intent" typeId="last-intent"/>
      <channel id="confidence" typeId="confidence"/>
      <channel id="signal-quality" typeId="signal-quality"/>
      <channel id="armed" typeId="armed"/>
      <channel id="arming" typeId="arming"/>
      <channel id="mode" typeId="mode"/>
      <channel id="menu" typeId="menu"/>
      <channel id="menu-entry" typeId="menu-entry"/>
      <channel id="help" typeId="help"/>
      <channel id="speech" typeId="speech"/>
      <channel id="speller-text" typeId="speller-text"/>
      <channel id="robot" typeId="robot"/>
      <channel id="calibration" typeId="calibration"/>
      <channel id="battery-level" typeId="system.battery-level"/>
      <channel id="help-open" typeId="help-open"/>
      <channel id="help-state" typeId="help-state"/>
      <channel id="alarm" typeId="alarm"/>
      <channel id="alarm-reason" typeId="alarm-reason"/>
      <channel id="alarm-message" typeId="alarm-message"/>
      <channel id="taken-off" typeId="taken-off"/>
      <channel id="message" typeId="message"/>
    </channels>
    <properties>
      <property name="thingTypeVersion">1</property>
    </properties>
    <representation-property>id</representation-property>
    <config-description-ref uri="thing-type:eegintent:remote"/>
  </thing-type>

</thing:thing-descriptions>

<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="eegintent" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <!-- Generated from the sources' descriptions. SourceFormsTest says how to renew it. -->

  <thing-type id="replay">
    <label>Recording Replay</label>
    <description><![CDATA[Plays a recording as if it came from a headset, to try out a model or a rule.]]></description>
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
    <config-description-ref uri="thing-type:eegintent:replay"/>
  </thing-type>

  <thing-type id="simulator">
    <label>Simulated Headset</label>
    <description><![CDATA[<p>A simulated person and headset, to try everything without hardware.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
    <config-description-ref uri="thing-type:eegintent:simulator"/>
  </thing-type>

  <thing-type id="lsl">
    <label>LSL Headset</label>
    <description><![CDATA[<p>Any headset whose software sends a Lab Streaming Layer stream.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
    <representation-property>sourceId</representation-property>
    <config-description-ref uri="thing-type:eegintent:lsl"/>
  </thing-type>

  <thing-type id="cortex">
    <label>Emotiv Headset</label>
    <description><![CDATA[<p>An EPOC or Insight, through the Cortex service of Emotiv's Launcher. Approve the first connection in the Launcher.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
      <property name="vendor">Emotiv</property>
      <property name="thingTypeVersion">1</property>
    </properties>
    <config-description-ref uri="thing-type:eegintent:cortex"/>
  </thing-type>

  <thing-type id="cyton">
    <label>OpenBCI Cyton</label>
    <description><![CDATA[<p>An OpenBCI Cyton, with or without a Daisy, whose dongle is plugged into the hub.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
      <property name="vendor">OpenBCI</property>
      <property name="thingTypeVersion">1</property>
    </properties>
    <config-description-ref uri="thing-type:eegintent:cyton"/>
  </thing-type>

  <thing-type id="muse">
    <label>Muse Headset</label>
    <description><![CDATA[<p>A Muse, through the OSC stream of the Mind Monitor app. Enter the hub's address and this port in the app.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
      <property name="vendor">InteraXon</property>
      <property name="thingTypeVersion">1</property>
    </properties>
    <config-description-ref uri="thing-type:eegintent:muse"/>
  </thing-type>

  <thing-type id="brainflow">
    <label>BrainFlow Headset</label>
    <description><![CDATA[<p>A board that a BrainFlow program passes on with streaming_board://address:port.</p> <p>Calibrate it on the <a class="external" href="/eegintent/" target="_blank">EEG Intent page</a>.</p>]]></description>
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
    <config-description-ref uri="thing-type:eegintent:brainflow"/>
  </thing-type>

</thing:thing-descriptions>

<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <!-- Generated from the sources' descriptions. SourceFormsTest says how to renew it. -->

  <config-description uri="thing-type:eegintent:replay">
    <parameter name="file" type="text" required="true">
      <label>Recording File</label>
      <description>A full path, or one inside the eegintent folder of openHAB's userdata. FILE@30-60 plays only those seconds.</description>
    </parameter>
    <parameter name="loop" type="boolean">
      <label>Repeat Forever</label>
      <description>Start again at the end.</description>
      <default>false</default>
    </parameter>
    <parameter name="fast" type="boolean">
      <label>Full Speed</label>
      <description>Play as fast as the hub can decode, not in real time.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="rate" type="decimal" min="1" max="32768" unit="Hz">
      <label>Sample Rate</label>
      <description>For a table that does not show its own.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="unit" type="text">
      <label>Sample Unit</label>
      <description>For a file that names none: uV, mV, V, nV, or the microvolts in one count.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="channelNames" type="text">
      <label>Electrode Names</label>
      <description>For a file that names none: the electrodes in order, as in C3,C4,O1,O2.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="labelColumn" type="text">
      <label>Label Column</label>
      <description>The column of a table that holds labels and is not EEG.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="xdfStream" type="text">
      <label>XDF Stream</label>
      <description>The name of the stream to play from an XDF file with several.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:simulator">
    <parameter name="script" type="text">
      <label>Repeated Script</label>
      <description>What the person does until somebody steers, as in idle:20,eyes-closed:5 (seconds). If empty, the person is idle.</description>
    </parameter>
    <parameter name="seed" type="integer" min="0" max="2147483647">
      <label>Random Seed</label>
      <description>Each seed is another simulated person.</description>
      <default>1</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="channelNames" type="text">
      <label>Electrode Names</label>
      <description>The electrodes, as in C3,C4,O1,O2, or epoc or motor.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="rate" type="decimal" min="100" max="2048" unit="Hz">
      <label>Sample Rate</label>
      <description>If empty, the simulator's own.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="mainsHz" type="decimal" min="0" max="60" unit="Hz">
      <label>Mains Frequency</label>
      <description>The frequency of the simulated hum; 0 for none.</description>
      <default>50</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="speed" type="decimal" min="0.1" max="1000">
      <label>Speed Factor</label>
      <description>Times real time.</description>
      <default>1</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="fast" type="boolean">
      <label>Full Speed</label>
      <description>Run as fast as the hub can decode.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="duration" type="decimal" min="0" max="1000000000" unit="s">
      <label>Signal Length</label>
      <description>Stop after this much signal; 0 for never.</description>
      <default>0</default>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:lsl">
    <parameter name="streamName" type="text">
      <label>Stream Name</label>
      <description>If empty, any EEG stream.</description>
    </parameter>
    <parameter name="host" type="text">
      <context>network-address</context>
      <label>Sending Machine</label>
      <description>Needed where a search cannot reach the sender, as from Docker. If empty, the local network is searched.</description>
    </parameter>
    <parameter name="channelNames" type="text">
      <label>Electrode Names</label>
      <description>The electrodes in order, as in C3,C4,O1,O2, or a preset: cyton, cyton-daisy, epoc, insight or muse. If empty, the stream's own.</description>
    </parameter>
    <parameter name="sourceId" type="text">
      <label>Source ID</label>
      <description>Tells streams of the same name apart.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="streamHost" type="text">
      <label>Machine Name</label>
      <description>The name that the sending machine gives itself, or * for any. If empty, the first one that is read.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="streamType" type="text">
      <label>Stream Type</label>
      <description>The type that the stream declares.</description>
      <default>EEG</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="sessionId" type="text">
      <label>LSL Session</label>
      <description>The session in the sender's lsl_api.cfg.</description>
      <default>default</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="unit" type="text">
      <label>Sample Unit</label>
      <description>The unit of the stream's values.</description>
      <default>auto</default>
      <options>
        <option value="auto">As the stream says</option>
        <option value="uV">Microvolts</option>
        <option value="mV">Millivolts</option>
        <option value="V">Volts</option>
      </options>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:cortex">
    <parameter name="clientId" type="text" required="true">
      <label>Client ID</label>
      <description>Of a Cortex app in your Emotiv account.</description>
    </parameter>
    <parameter name="clientSecret" type="text" required="true">
      <context>password</context>
      <label>Client Secret</label>
      <description>Of the same app.</description>
    </parameter>
    <parameter name="host" type="text">
      <context>network-address</context>
      <label>Cortex Host</label>
      <description>The machine that runs Emotiv's Launcher.</description>
      <default>localhost</default>
    </parameter>
    <parameter name="port" type="integer" min="1" max="65535">
      <label>Cortex Port</label>
      <description>The port of the Cortex service.</description>
      <default>6868</default>
      <advanced>true</advanced>
    </parameter>
    <parameter name="mode" type="text">
      <label>Signal Kind</label>
      <description>Raw EEG needs a licence from Emotiv. Without one, Emotiv's own mental commands and facial expressions are the intents.</description>
      <default>auto</default>
      <options>
        <option value="auto">Raw EEG if licensed</option>
        <option value="eeg">Raw EEG only</option>
        <option value="detections">Emotiv's detections</option>
      </options>
    </parameter>
    <parameter name="cortexProfile" type="text">
      <label>Emotiv Profile</label>
      <description>The training profile for Emotiv's mental commands.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="headsetId" type="text">
      <label>Headset ID</label>
      <description>As the Launcher shows it. Needed only when it sees several.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="certificate" type="text">
      <label>Trusted Certificate</label>
      <description>A PEM file to trust in place of Emotiv's root.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:cyton">
    <parameter name="serialPort" type="text" required="true">
      <context>serial-port</context>
      <label>Serial Port</label>
      <description>The dongle's port, such as /dev/ttyUSB0.</description>
      <limitToOptions>false</limitToOptions>
    </parameter>
    <parameter name="channelNames" type="text">
      <label>Electrode Names</label>
      <description>The electrodes in order, as in C3,C4,O1,O2, or a preset: cyton, cyton-daisy, epoc, insight or muse. If empty, OpenBCI's default places.</description>
    </parameter>
    <parameter name="board" type="text">
      <label>Board Kind</label>
      <description>Whether a Daisy is fitted.</description>
      <default>auto</default>
      <options>
        <option value="auto">Ask the board</option>
        <option value="cyton">Cyton</option>
        <option value="cyton-daisy">Cyton with Daisy</option>
      </options>
      <advanced>true</advanced>
    </parameter>
    <parameter name="gain" type="text">
      <label>Amplifier Gain</label>
      <description>Lower it if electrodes are often railed.</description>
      <default>24</default>
      <options>
        <option value="1">1</option>
        <option value="2">2</option>
        <option value="4">4</option>
        <option value="6">6</option>
        <option value="8">8</option>
        <option value="12">12</option>
        <option value="24">24</option>
      </options>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:muse">
    <parameter name="port" type="integer" min="1" max="65535">
      <label>UDP Port</label>
      <description>The port that Mind Monitor sends to.</description>
      <default>5000</default>
    </parameter>
    <parameter name="sender" type="text">
      <context>network-address</context>
      <label>Allowed Sender</label>
      <description>The address of the phone. Packets from anywhere else are ignored. If empty, the first sender that is heard is used.</description>
    </parameter>
    <parameter name="rate" type="decimal" min="100" max="1000" unit="Hz">
      <label>Sample Rate</label>
      <description>256 Hz, or 220 Hz for the 2014 Muse.</description>
      <default>256</default>
      <advanced>true</advanced>
    </parameter>
  </config-description>

  <config-description uri="thing-type:eegintent:brainflow">
    <parameter name="board" type="text" required="true">
      <label>Board Kind</label>
      <description>The board that the program reads.</description>
      <options>
        <option value="brainbit">BrainBit</option>
        <option value="crown">Crown</option>
        <option value="cyton">Cyton</option>
        <option value="cyton-daisy">Cyton with Daisy</option>
        <option value="ganglion">Ganglion</option>
        <option value="muse-2">Muse 2</option>
        <option value="muse-2016">Muse 2016</option>
        <option value="muse-s">Muse S</option>
        <option value="muse-s-athena">Muse S Athena</option>
        <option value="synthetic">Synthetic</option>
        <option value="unicorn">Unicorn</option>
      </options>
      <limitToOptions>false</limitToOptions>
    </parameter>
    <parameter name="address" type="text">
      <context>network-address</context>
      <label>Stream Address</label>
      <description>The address that the program streams to.</description>
      <default>225.1.1.1</default>
    </parameter>
    <parameter name="port" type="integer" min="1" max="65535">
      <label>UDP Port</label>
      <description>The port that it streams to.</description>
      <default>6677</default>
    </parameter>
    <parameter name="sender" type="text">
      <context>network-address</context>
      <label>Allowed Sender</label>
      <description>The address of the machine that runs the program. Packets from anywhere else are ignored. If empty, the first sender that is heard is used.</description>
    </parameter>
    <parameter name="channelNames" type="text">
      <label>Electrode Names</label>
      <description>The electrodes in order, as in C3,C4,O1,O2, or a preset: cyton, cyton-daisy, epoc, insight or muse. If empty, the board's default places.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>

</config-description:config-descriptions>

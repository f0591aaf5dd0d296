<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="eegintent" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <channel-type id="intent">
    <kind>trigger</kind>
    <label>Any Intent</label>
    <description>Fires for each command. The event is the name of the intent.</description>
    <event/>
  </channel-type>

  <channel-type id="last-intent">
    <item-type>String</item-type>
    <label>Last Intent</label>
    <description>The intent of the last command.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true">
      <options>
        <option value="eyes-closed">Eyes closed</option>
        <option value="long-blink">Long blink</option>
        <option value="jaw-clench">Jaw clench</option>
        <option value="fist">Fist</option>
        <option value="left-fist">Left fist</option>
        <option value="right-fist">Right fist</option>
        <option value="both-fists">Both fists</option>
        <option value="both-feet">Both feet</option>
      </options>
    </state>
  </channel-type>

  <channel-type id="confidence" advanced="true">
    <item-type>Number</item-type>
    <label>Last Confidence</label>
    <description>How sure the decoder was of the last command, from 0 to 1.</description>
    <category>line</category>
    <tags>
      <tag>Measurement</tag>
      <tag>Level</tag>
    </tags>
    <state readOnly="true" min="0" max="1" pattern="%.2f"/>
  </channel-type>

  <channel-type id="signal-quality">
    <item-type>Number</item-type>
    <label>Signal Quality</label>
    <description>The share of electrodes with a good signal, in percent.</description>
    <category>qualityofservice</category>
    <tags>
      <tag>Measurement</tag>
      <tag>Level</tag>
    </tags>
    <state readOnly="true" min="0" max="100" pattern="%.0f %%"/>
  </channel-type>

  <channel-type id="armed">
    <item-type>Switch</item-type>
    <label>Armed</label>
    <description>The carer's switch. While it is off, nothing is commanded.</description>
    <category>switch</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="arming">
    <item-type>String</item-type>
    <label>Arming State</label>
    <description>Whether an intent would act now, and if not, why.</description>
    <category>lock</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true">
      <options>
        <option value="off">Switched off</option>
        <option value="calibrating">Calibrating</option>
        <option value="no-signal">No signal</option>
        <option value="asleep">Asleep</option>
        <option value="waiting">Waiting for the wake intent</option>
        <option value="armed">Armed</option>
      </options>
    </state>
  </channel-type>

  <channel-type id="mode">
    <item-type>String</item-type>
    <label>Control Mode</label>
    <description>What an intent does.</description>
    <category>settings</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <state>
      <options>
        <option value="direct">Direct</option>
        <option value="menu">Menu</option>
        <option value="speller">Speller</option>
        <option value="robot">Robot</option>
      </options>
    </state>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="menu">
    <kind>trigger</kind>
    <label>Menu Choice</label>
    <description>Fires when a typed menu entry is chosen. The event is the entry, as in Light &gt; On.</description>
    <event/>
  </channel-type>

  <channel-type id="menu-entry">
    <item-type>String</item-type>
    <label>Offered Entry</label>
    <description>The entry that the menu is offering now.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
  </channel-type>

  <channel-type id="help">
    <kind>trigger</kind>
    <label>Help Call</label>
    <description>Fires when the person calls for help, and at each repeat until somebody acknowledges.</description>
    <event>
      <options>
        <option value="help">Help</option>
      </options>
    </event>
  </channel-type>

  <channel-type id="speech">
    <kind>trigger</kind>
    <label>Text to Speak</label>
    <description>Fires with each cue of the menu and of calibration. The event is the text, for a rule to hand to
      say.</description>
    <event/>
  </channel-type>

  <channel-type id="message">
    <kind>trigger</kind>
    <label>Message to Carer</label>
    <description>Fires when the person sends a sentence or a ready phrase. The event is the text.</description>
    <event/>
  </channel-type>

  <channel-type id="speller-text">
    <item-type>String</item-type>
    <label>Speller Text</label>
    <description>What the person has spelt.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
  </channel-type>

  <channel-type id="robot" advanced="true">
    <kind>trigger</kind>
    <label>Robot Command</label>
    <description>Fires for each step of the robot, and for each stop.</description>
    <event>
      <options>
        <option value="ahead">Ahead</option>
        <option value="left">Left</option>
        <option value="right">Right</option>
        <option value="grasp">Grasp</option>
        <option value="release">Release</option>
        <option value="stop">Stop</option>
      </options>
    </event>
  </channel-type>

  <channel-type id="calibration" advanced="true">
    <item-type>String</item-type>
    <label>Calibration State</label>
    <description>How the running or the last calibration stands.</description>
    <category>settings</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true">
      <options>
        <option value="none">None</option>
        <option value="fit-check">Checking the fit</option>
        <option value="recording">Recording</option>
        <option value="training">Training</option>
        <option value="done">Done</option>
        <option value="failed">Failed</option>
        <option value="cancelled">Cancelled</option>
      </options>
    </state>
  </channel-type>

  <channel-type id="help-open">
    <item-type>Switch</item-type>
    <label>Help Open</label>
    <description>On from a call for help until somebody acknowledges it. Switching it off acknowledges.</description>
    <category>siren</category>
    <tags>
      <tag>Alarm</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="help-state">
    <item-type>String</item-type>
    <label>Help State</label>
    <description>How far the last call for help has got.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true">
      <options>
        <option value="none">No call</option>
        <option value="calling">Calling, not delivered</option>
        <option value="delivered">Delivered</option>
        <option value="acknowledged">Somebody is coming</option>
      </options>
    </state>
  </channel-type>

  <channel-type id="alarm">
    <item-type>Switch</item-type>
    <label>Watchdog Alarm</label>
    <description>On while the person has no working way to call for help.</description>
    <category>alarm</category>
    <tags>
      <tag>Alarm</tag>
    </tags>
    <state readOnly="true"/>
  </channel-type>

  <channel-type id="alarm-reason">
    <item-type>String</item-type>
    <label>Alarm Reason</label>
    <description>Why the alarm is on.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true">
      <options>
        <option value="none">No alarm</option>
        <option value="stopped">The Thing has stopped</option>
        <option value="gateway-gone">The gateway is gone</option>
        <option value="calibrating">A calibration bars calls</option>
        <option value="no-signal">No signal</option>
        <option value="no-route">A call would not get out</option>
        <option value="disarmed">Disarmed</option>
        <option value="stuck">An intent is stuck</option>
        <option value="no-presenter">Nothing presents the menu</option>
        <option value="low-battery">Low battery</option>
        <option value="other">Another reason</option>
      </options>
    </state>
  </channel-type>

  <channel-type id="alarm-message">
    <item-type>String</item-type>
    <label>Alarm Message</label>
    <description>What is wrong and what to do, in words for the carer. Empty without an alarm.</description>
    <category>text</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
  </channel-type>

  <channel-type id="taken-off">
    <item-type>Switch</item-type>
    <label>Taken Off</label>
    <description>Silences the alarm while the headset is not worn. It goes off by itself once it is worn again.</description>
    <category>switch</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

</thing:thing-descriptions>

// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab.probe;

import java.util.List;
import java.util.Map;

/** What a user of openHAB can do and see. It all goes through core's own registries and event bus. */
public interface OpenHab {
    int startLevel();

    /** The version of the bundle {@code org.openhab.core}. */
    String version();

    /** A UID of four parts names a Thing under the broker of that id, as in {@code eegintent:appliance:home:lamp}. */
    void addThing(String uid, Map<String, Object> configuration);

    void configure(String thing, Map<String, Object> changes);

    /** Replaces the Thing, as a changed file does: nothing refuses a bad value first. */
    void replace(String thing, String label, Map<String, Object> changes);

    /** Adds a Thing as a release without these channels, and without a {@code thingTypeVersion}, has stored it. */
    void addOldThing(String uid, Map<String, Object> configuration, List<String> withoutChannels);

    List<String> channels(String thing);

    void enableThing(String thing, boolean enabled);

    /** Leaves its links. */
    void removeThing(String thing);

    /** As in {@code OFFLINE/CONFIGURATION_ERROR: message}. */
    String status(String thing);

    /** Makes an Item of this type, such as {@code Switch}, and links it. */
    void addItem(String name, String type, String channel);

    String state(String item);

    /** Makes an Item without a link. */
    void addLoneItem(String name, String type);

    void switchOn(String item);

    void command(String item, String command);

    /** Every update of the Item so far. */
    List<String> updates(String item);

    /** Every command to the Item so far. */
    List<String> commands(String item);

    void enableRule(String rule, boolean enabled);

    /** A rule that sends ON to the Item at this event of the channel. */
    void addRule(String uid, String channel, String event, String item);

    void addRuleFromTemplate(String uid, String template, Map<String, Object> configuration);

    /** Whether the rule engine has taken the rule. */
    boolean isActive(String rule);

    List<String> templates();

    /** The labels of the binding's Thing types, and of the templates, the actions and their fields, in a language. */
    List<String> labels(String language);

    /** The events of a trigger channel so far. */
    List<String> events(String channel);

    /** Runs one of the binding's Thing actions through the rule engine's module for it, and returns its outputs. */
    List<String> act(String thing, String action, Map<String, Object> inputs);

    void scan();

    /** The label of each result, by UID. */
    Map<String, String> inbox();

    void approve(String thing);

    /** Makes an administrator, and returns an API token of theirs. */
    String addUser(String name, String password);

    void changePassword(String user, String password);

    void removeApiTokens(String user);

    void removeUser(String name);

    /** Makes an Item or a Group, or replaces it. The groups and the tags are separated by spaces. */
    void putItem(String name, String type, String label, String groups, String tags);

    void putMetadata(String item, String namespace, String value, Map<String, Object> configuration);

    /**
     * Links the Item to a device of another binding, which reports this state first.
     *
     * @param manner {@code answers}, {@code deaf} or {@code offline}
     */
    void addDevice(String item, String state, String manner);

    void linkItem(String item, String channel);

    /** Each parameter of the form with this URI, as in {@code Port: INTEGER advanced 1..65535 = 80}. */
    Map<String, String> form(String uri, String language);

    /** The values that a Thing's form offers for a parameter. */
    List<String> options(String thing, String parameter);

    /** The Thing's settings and properties, its {@code status} in words, and in openHAB 5 its {@code equipment} tag. */
    Map<String, String> describe(String thing);

    /** Offers or withdraws the voice {@code test:anna} and the audio sink {@code bedside}. */
    void setLoudspeaker(boolean there);

    /** What that sink has played: the words, or {@code tone}. */
    List<String> heard();

    void setLanguage(String language);

    /** Removes all rules, Items, Things and results. */
    void clear();
}

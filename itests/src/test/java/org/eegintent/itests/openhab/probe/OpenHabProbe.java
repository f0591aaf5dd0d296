// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.openhab.core.auth.ManagedUser;
import org.openhab.core.auth.UserRegistry;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryServiceRegistry;
import org.openhab.core.config.discovery.inbox.Inbox;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventPublisher;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemBuilderFactory;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.Metadata;
import org.openhab.core.items.MetadataKey;
import org.openhab.core.items.MetadataRegistry;
import org.openhab.core.items.events.ItemCommandEvent;
import org.openhab.core.items.events.ItemEventFactory;
import org.openhab.core.items.events.ItemStateEvent;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.service.StartLevelService;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingManager;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.events.ChannelTriggeredEvent;
import org.openhab.core.thing.i18n.ThingStatusInfoI18nLocalizationService;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.Command;
import org.openhab.core.types.TypeParser;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;

/** Runs inside the framework. It names no class of the add-on, so that it outlives their updates. */
public final class OpenHabProbe implements OpenHab, EventSubscriber {
    static final String BINDING = "eegintent";

    private final BundleContext context;
    private final Services services;
    private final Automation automation;
    private final Forms forms;
    private final Loudspeaker loudspeaker;
    private final List<ChannelTriggeredEvent> triggers = new CopyOnWriteArrayList<>();
    private final List<ItemStateEvent> updates = new CopyOnWriteArrayList<>();
    private final List<ItemCommandEvent> commands = new CopyOnWriteArrayList<>();

    private Devices devices;

    OpenHabProbe(BundleContext context) {
        this.context = context;
        services = new Services(context);
        automation = new Automation(services);
        forms = new Forms(services);
        loudspeaker = new Loudspeaker(context);
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of(ChannelTriggeredEvent.TYPE, ItemStateEvent.TYPE, ItemCommandEvent.TYPE);
    }

    @Override
    public void receive(Event event) {
        if (event instanceof ItemStateEvent update) {
            updates.add(update);
        } else if (event instanceof ItemCommandEvent command) {
            commands.add(command);
        } else {
            triggers.add((ChannelTriggeredEvent) event);
        }
    }

    @Override
    public int startLevel() {
        return context.getServiceReference(StartLevelService.class) == null
                ? 0
                : get(StartLevelService.class).getStartLevel();
    }

    @Override
    public String version() {
        return FrameworkUtil.getBundle(Event.class).getVersion().toString();
    }

    @Override
    public void addThing(String uid, Map<String, Object> configuration) {
        get(ThingRegistry.class).add(create(uid, configuration));
    }

    @Override
    public void addOldThing(String uid, Map<String, Object> configuration, List<String> withoutChannels) {
        ThingBuilder old = ThingBuilder.create(create(uid, configuration)).withProperties(Map.of());
        withoutChannels.forEach(id -> old.withoutChannel(new ChannelUID(uid + ":" + id)));
        get(ThingRegistry.class).add(old.build());
    }

    @Override
    public void replace(String thing, String label, Map<String, Object> changes) {
        ThingRegistry things = get(ThingRegistry.class);
        Thing old = things.get(new ThingUID(thing));
        Configuration whole = new Configuration(old.getConfiguration());
        changes.forEach(whole::put);
        things.update(ThingBuilder.create(old)
                .withLabel(label)
                .withConfiguration(whole)
                .build());
    }

    @Override
    public List<String> channels(String thing) {
        return get(ThingRegistry.class).get(new ThingUID(thing)).getChannels().stream()
                .map(channel -> channel.getUID().getId())
                .toList();
    }

    @Override
    public void enableThing(String thing, boolean enabled) {
        get(ThingManager.class).setEnabled(new ThingUID(thing), enabled);
    }

    @Override
    public void removeThing(String thing) {
        get(ThingRegistry.class).remove(new ThingUID(thing));
    }

    private Thing create(String uid, Map<String, Object> configuration) {
        String[] parts = uid.split(":");
        return get(ThingRegistry.class)
                .createThingOfType(
                        new ThingTypeUID(BINDING, parts[1]),
                        new ThingUID(uid),
                        parts.length == 4 ? new ThingUID(BINDING, "broker", parts[2]) : null,
                        parts[parts.length - 1],
                        new Configuration(configuration));
    }

    @Override
    public void configure(String thing, Map<String, Object> changes) {
        ThingRegistry things = get(ThingRegistry.class);
        Configuration whole = new Configuration(things.get(new ThingUID(thing)).getConfiguration());
        changes.forEach(whole::put);
        things.updateConfiguration(new ThingUID(thing), whole.getProperties());
    }

    @Override
    public String status(String thing) {
        ThingStatusInfo status =
                get(ThingRegistry.class).get(new ThingUID(thing)).getStatusInfo();
        return status.getStatus() + "/" + status.getStatusDetail() + ": "
                + Objects.toString(status.getDescription(), "");
    }

    @Override
    public void addItem(String name, String type, String channel) {
        addLoneItem(name, type);
        get(ItemChannelLinkRegistry.class).add(new ItemChannelLink(name, new ChannelUID(channel)));
    }

    @Override
    public String state(String item) {
        return get(ItemRegistry.class).get(item).getState().toString();
    }

    @Override
    public void addLoneItem(String name, String type) {
        get(ItemRegistry.class)
                .add(get(ItemBuilderFactory.class).newItemBuilder(type, name).build());
    }

    @Override
    public void command(String item, String command) {
        Command parsed =
                TypeParser.parseCommand(get(ItemRegistry.class).get(item).getAcceptedCommandTypes(), command);
        get(EventPublisher.class).post(ItemEventFactory.createCommandEvent(item, parsed));
    }

    @Override
    public List<String> updates(String item) {
        return updates.stream()
                .filter(update -> item.equals(update.getItemName()))
                .map(update -> update.getItemState().toString())
                .toList();
    }

    @Override
    public List<String> commands(String item) {
        return commands.stream()
                .filter(command -> item.equals(command.getItemName()))
                .map(command -> command.getItemCommand().toString())
                .toList();
    }

    @Override
    public void enableRule(String rule, boolean enabled) {
        automation.enableRule(rule, enabled);
    }

    @Override
    public void switchOn(String item) {
        get(EventPublisher.class).post(ItemEventFactory.createCommandEvent(item, OnOffType.ON));
    }

    @Override
    public void addRule(String uid, String channel, String event, String item) {
        automation.addRule(uid, channel, event, item);
    }

    @Override
    public void addRuleFromTemplate(String uid, String template, Map<String, Object> configuration) {
        automation.addRuleFromTemplate(uid, template, configuration);
    }

    @Override
    public boolean isActive(String rule) {
        return automation.isActive(rule);
    }

    @Override
    public List<String> labels(String language) {
        return forms.labels(language);
    }

    @Override
    public List<String> templates() {
        return automation.templates();
    }

    @Override
    public List<String> events(String channel) {
        return triggers.stream()
                .filter(trigger -> channel.equals(trigger.getChannel().getAsString()))
                .map(ChannelTriggeredEvent::getEvent)
                .toList();
    }

    @Override
    public List<String> act(String thing, String action, Map<String, Object> inputs) {
        return automation.act(thing, action, inputs);
    }

    @Override
    public void scan() {
        get(DiscoveryServiceRegistry.class).startScan(BINDING, null, null);
    }

    @Override
    public Map<String, String> inbox() {
        return get(Inbox.class).stream()
                .collect(Collectors.toMap(result -> result.getThingUID().getAsString(), DiscoveryResult::getLabel));
    }

    @Override
    public void approve(String thing) {
        get(Inbox.class).approve(new ThingUID(thing), null, null);
    }

    @Override
    public String addUser(String name, String password) {
        UserRegistry users = get(UserRegistry.class);
        return users.addUserApiToken(users.register(name, password, Set.of("administrator")), "itest", "");
    }

    @Override
    public void changePassword(String user, String password) {
        UserRegistry users = get(UserRegistry.class);
        users.changePassword(users.get(user), password);
    }

    @Override
    public void removeApiTokens(String name) {
        UserRegistry users = get(UserRegistry.class);
        ManagedUser user = (ManagedUser) users.get(name);
        List.copyOf(user.getApiTokens()).forEach(token -> users.removeUserApiToken(user, token));
    }

    @Override
    public void removeUser(String name) {
        get(UserRegistry.class).remove(name);
    }

    @Override
    public void putItem(String name, String type, String label, String groups, String tags) {
        Item item = get(ItemBuilderFactory.class)
                .newItemBuilder(type, name)
                .withLabel(label)
                .withGroups(groups.isEmpty() ? List.of() : List.of(groups.split(" ")))
                .withTags(tags.isEmpty() ? Set.of() : Set.of(tags.split(" ")))
                .build();
        ItemRegistry items = get(ItemRegistry.class);
        if (items.get(name) == null) {
            items.add(item);
        } else {
            items.update(item);
        }
    }

    @Override
    public void putMetadata(String item, String namespace, String value, Map<String, Object> configuration) {
        MetadataKey key = new MetadataKey(namespace, item);
        MetadataRegistry metadata = get(MetadataRegistry.class);
        if (metadata.get(key) == null) {
            metadata.add(new Metadata(key, value, configuration));
        } else {
            metadata.update(new Metadata(key, value, configuration));
        }
    }

    @Override
    public void addDevice(String item, String state, String manner) {
        if (devices == null) {
            devices = new Devices(context);
        }
        Thing thing = devices.create(get(ItemRegistry.class).get(item), state, manner);
        linkItem(item, thing.getUID() + ":value");
        get(ThingRegistry.class).add(thing);
    }

    @Override
    public void linkItem(String item, String channel) {
        get(ItemChannelLinkRegistry.class).add(new ItemChannelLink(item, new ChannelUID(channel)));
    }

    @Override
    public Map<String, String> form(String uri, String language) {
        return forms.form(uri, language);
    }

    @Override
    public List<String> options(String thing, String parameter) {
        return forms.options(thing, parameter);
    }

    @Override
    public Map<String, String> describe(String uid) {
        Thing thing = get(ThingRegistry.class).get(new ThingUID(uid));
        Map<String, String> all = new HashMap<>(thing.getProperties());
        thing.getConfiguration().getProperties().forEach((key, value) -> all.put(key, String.valueOf(value)));
        ThingStatusInfo status =
                get(ThingStatusInfoI18nLocalizationService.class).getLocalizedThingStatusInfo(thing, Locale.ENGLISH);
        all.put("status", status.getStatus() + ": " + status.getDescription());
        try {
            all.put("equipment", (String)
                    Thing.class.getMethod("getSemanticEquipmentTag").invoke(thing));
        } catch (ReflectiveOperationException e) {
            all.put("equipment", "");
        }
        return all;
    }

    @Override
    public void setLoudspeaker(boolean there) {
        loudspeaker.setThere(there);
    }

    @Override
    public List<String> heard() {
        return loudspeaker.heard();
    }

    @Override
    public void setLanguage(String language) {
        try {
            get(ConfigurationAdmin.class)
                    .getConfiguration("org.openhab.i18n", null)
                    .update(new Hashtable<>(Map.of("language", language)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void clear() {
        loudspeaker.setThere(false);
        RuleRegistry rules = get(RuleRegistry.class);
        rules.getAll().forEach(rule -> rules.remove(rule.getUID()));
        ItemChannelLinkRegistry links = get(ItemChannelLinkRegistry.class);
        links.getAll().forEach(link -> links.remove(link.getUID()));
        ItemRegistry items = get(ItemRegistry.class);
        items.getAll().forEach(item -> get(MetadataRegistry.class).removeItemMetadata(item.getName()));
        items.getAll().forEach(item -> items.remove(item.getName()));
        ThingRegistry things = get(ThingRegistry.class);
        things.stream()
                .sorted(Comparator.comparing(thing -> thing.getBridgeUID() == null))
                .toList()
                .forEach(thing -> things.forceRemove(thing.getUID()));
        Inbox inbox = get(Inbox.class);
        inbox.getAll().forEach(result -> inbox.remove(result.getThingUID()));
        triggers.clear();
        updates.clear();
        commands.clear();
    }

    private <T> T get(Class<T> service) {
        return services.get(service);
    }
}

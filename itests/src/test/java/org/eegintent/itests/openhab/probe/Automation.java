// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab.probe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openhab.core.automation.Action;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatus;
import org.openhab.core.automation.dto.RuleDTO;
import org.openhab.core.automation.dto.RuleDTOMapper;
import org.openhab.core.automation.handler.ActionHandler;
import org.openhab.core.automation.handler.ModuleHandlerFactory;
import org.openhab.core.automation.template.RuleTemplate;
import org.openhab.core.automation.template.TemplateRegistry;
import org.openhab.core.automation.util.ModuleBuilder;
import org.openhab.core.automation.util.RuleBuilder;
import org.openhab.core.config.core.Configuration;

/** Makes rules and runs actions, as Main UI does. */
final class Automation {
    private final Services services;

    Automation(Services services) {
        this.services = services;
    }

    void addRule(String uid, String channel, String event, String item) {
        services.get(RuleRegistry.class)
                .add(RuleBuilder.create(uid)
                        .withTriggers(ModuleBuilder.createTrigger()
                                .withId("when")
                                .withTypeUID("core.ChannelEventTrigger")
                                .withConfiguration(new Configuration(Map.of("channelUID", channel, "event", event)))
                                .build())
                        .withActions(action("core.ItemCommandAction", Map.of("itemName", item, "command", "ON")))
                        .build());
    }

    void addRuleFromTemplate(String uid, String template, Map<String, Object> configuration) {
        // As the REST API does: openHAB 5 fills in only a rule that the mapper has marked as waiting for its template.
        RuleDTO rule = new RuleDTO();
        rule.uid = uid;
        rule.templateUID = template;
        rule.configuration = configuration;
        services.get(RuleRegistry.class).add(RuleDTOMapper.map(rule));
    }

    void enableRule(String rule, boolean enabled) {
        services.get(RuleManager.class).setEnabled(rule, enabled);
    }

    boolean isActive(String rule) {
        RuleStatus status = services.get(RuleManager.class).getStatus(rule);
        return status == RuleStatus.IDLE || status == RuleStatus.RUNNING;
    }

    List<String> templates() {
        TemplateRegistry<?> templates = services.get(TemplateRegistry.class);
        return templates.getAll().stream()
                .map(template -> ((RuleTemplate) template).getUID())
                .toList();
    }

    List<String> act(String thing, String action, Map<String, Object> inputs) {
        for (ModuleHandlerFactory factory : services.all(ModuleHandlerFactory.class)) {
            for (String type : factory.getTypes()) {
                if (type.startsWith(OpenHabProbe.BINDING + "." + action)) {
                    Action module = action(type, Map.of("config", thing));
                    ActionHandler handler = (ActionHandler) factory.getHandler(module, "itest");
                    try {
                        return handler.execute(new HashMap<>(inputs)).values().stream()
                                .map(String::valueOf)
                                .toList();
                    } finally {
                        factory.ungetHandler(module, "itest", handler);
                    }
                }
            }
        }
        return List.of();
    }

    private static Action action(String type, Map<String, Object> configuration) {
        return ModuleBuilder.createAction()
                .withId("then")
                .withTypeUID(type)
                .withConfiguration(new Configuration(configuration))
                .build();
    }
}

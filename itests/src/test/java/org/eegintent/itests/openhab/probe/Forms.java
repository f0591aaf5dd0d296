// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab.probe;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openhab.core.automation.template.RuleTemplate;
import org.openhab.core.automation.template.TemplateRegistry;
import org.openhab.core.automation.type.ActionType;
import org.openhab.core.automation.type.ModuleTypeRegistry;
import org.openhab.core.config.core.ConfigDescriptionParameter;
import org.openhab.core.config.core.ConfigDescriptionRegistry;
import org.openhab.core.config.core.ParameterOption;
import org.openhab.core.thing.type.ThingTypeRegistry;

/** The labels and forms that Main UI would show. */
final class Forms {
    private final Services services;

    Forms(Services services) {
        this.services = services;
    }

    List<String> labels(String language) {
        Locale locale = Locale.forLanguageTag(language);
        List<String> labels = new ArrayList<>();
        services.get(ThingTypeRegistry.class).getThingTypes(locale).forEach(type -> labels.add(type.getLabel()));
        TemplateRegistry<?> templates = services.get(TemplateRegistry.class);
        for (Object each : templates.getAll(locale)) {
            RuleTemplate template = (RuleTemplate) each;
            labels.add(template.getLabel());
            template.getConfigurationDescriptions().forEach(field -> labels.add(field.getLabel()));
        }
        for (ActionType action : services.get(ModuleTypeRegistry.class).getActions(locale)) {
            labels.add(action.getLabel());
            action.getInputs().forEach(input -> labels.add(input.getLabel()));
        }
        return labels;
    }

    Map<String, String> form(String uri, String language) {
        Map<String, String> form = new HashMap<>();
        for (ConfigDescriptionParameter field : services.get(ConfigDescriptionRegistry.class)
                .getConfigDescription(URI.create(uri), Locale.forLanguageTag(language))
                .getParameters()) {
            List<String> options =
                    field.getOptions().stream().map(ParameterOption::getLabel).toList();
            form.put(
                    field.getName(),
                    field.getLabel() + ": " + field.getType()
                            + (field.isRequired() ? " required" : "")
                            + (field.isAdvanced() ? " advanced" : "")
                            + (field.getContext() == null ? "" : " " + field.getContext())
                            + (field.getMinimum() == null ? "" : " " + field.getMinimum() + ".." + field.getMaximum())
                            + (field.getDefault() == null ? "" : " = " + field.getDefault())
                            + (options.isEmpty() ? "" : " " + options));
        }
        return form;
    }

    List<String> options(String thing, String parameter) {
        return services
                .get(ConfigDescriptionRegistry.class)
                .getConfigDescription(URI.create("thing:" + thing))
                .toParametersMap()
                .get(parameter)
                .getOptions()
                .stream()
                .map(ParameterOption::getValue)
                .toList();
    }
}

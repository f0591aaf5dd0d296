// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.ui;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eegintent.core.Limits;
import org.eegintent.core.store.JsonText;
import org.eegintent.core.text.Language;
import org.openhab.core.common.registry.ProviderChangeListener;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.ui.components.RootUIComponent;
import org.openhab.core.ui.components.UIComponentProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Adds the headset's card to Main UI's widgets. openHAB translates no widget, so it is in the language that the hub has when it asks. */
@Component(service = UIComponentProvider.class)
public final class WidgetProvider implements UIComponentProvider {
    private static final String CATALOGUE = "widget";

    private final LocaleProvider locales;

    @Activate
    public WidgetProvider(@Reference LocaleProvider locales) {
        this.locales = locales;
    }

    @Override
    public String getNamespace() {
        return "ui:widget";
    }

    @Override
    public Collection<RootUIComponent> getAll() {
        Gson gson = new Gson();
        String json = Resources.text("widget.json");
        Map<String, String> own = Language.read(
                WidgetProvider.class, CATALOGUE, locales.getLocale().getLanguage());
        for (Map.Entry<String, String> english :
                Language.read(WidgetProvider.class, CATALOGUE, "en").entrySet()) {
            String text = own.getOrDefault(english.getKey(), english.getValue());
            // A text stands alone, or in single quotes within an expression.
            String quoted = gson.toJson("'" + text.replace("'", "\\'") + "'");
            json = json.replace('"' + english.getValue() + '"', gson.toJson(text))
                    .replace("'" + english.getValue() + "'", quoted.substring(1, quoted.length() - 1));
        }
        JsonObject widget = JsonText.strict(Limits.HEADER_BYTES).object(json);
        return List.of(Objects.requireNonNull(gson.fromJson(widget, RootUIComponent.class)));
    }

    /** The widget never changes. */
    @Override
    public void addProviderChangeListener(ProviderChangeListener<RootUIComponent> listener) {}

    @Override
    public void removeProviderChangeListener(ProviderChangeListener<RootUIComponent> listener) {}
}

// SPDX-License-Identifier: EPL-2.0
package org.eegintent.itests.openhab.probe;

import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Looks up openHAB's services anew each time, since they come and go. */
record Services(BundleContext context) {
    <T> T get(Class<T> service) {
        return context.getService(Objects.requireNonNull(context.getServiceReference(service), service.getName()));
    }

    <T> List<T> all(Class<T> service) {
        try {
            return context.getServiceReferences(service, null).stream()
                    .map(context::getService)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}

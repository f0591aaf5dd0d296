// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.servlet.Servlet;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eegintent.web.Access;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;
import org.openhab.binding.eegintent.internal.Hub;
import org.openhab.binding.eegintent.internal.Probe;
import org.openhab.binding.eegintent.internal.Simulated;
import org.openhab.core.auth.Authentication;
import org.openhab.core.auth.AuthenticationException;
import org.openhab.core.auth.ManagedUser;
import org.openhab.core.auth.UserApiToken;
import org.openhab.core.auth.UserApiTokenCredentials;
import org.openhab.core.auth.UserRegistry;
import org.openhab.core.auth.UsernamePasswordCredentials;
import org.openhab.core.io.console.Console;
import org.openhab.core.library.types.OnOffType;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** The page and the console commands, as openHAB's services get them. */
class HubPageTest {
    @TempDir
    Path userdata;

    private final UserRegistry users = mock(UserRegistry.class);
    private final Map<String, ManagedUser> people = new HashMap<>();
    private Hub hub;
    private Servlet servlet;

    @BeforeEach
    void start() throws AuthenticationException {
        hub = new Hub(userdata);
        ManagedUser carer = new ManagedUser("carer", "salt", "hash");
        carer.getApiTokens().add(new UserApiToken("carer", "hash:salt", ""));
        people.put("carer", carer);
        when(users.getAll()).thenAnswer(call -> List.copyOf(people.values()));
        when(users.get(any())).thenAnswer(call -> people.get(call.<String>getArgument(0)));
        when(users.authenticate(any())).thenAnswer(call -> {
            Object given = call.getArgument(0);
            if (given instanceof UserApiTokenCredentials token && "oh.carer.abc".equals(token.getApiToken())
                    || given instanceof UsernamePasswordCredentials login
                            && "carer:right".equals(login.getUsername() + ":" + login.getPassword())) {
                return new Authentication("carer");
            }
            throw new AuthenticationException("no");
        });
    }

    @AfterEach
    void stop() {
        hub.close();
    }

    @Test
    void openhabsUsersAndApiTokensSignIn() {
        HubLogin login = login();

        assertThat(login.accepts("carer", "right")).isTrue();
        assertThat(login.accepts("", "oh.carer.abc")).isTrue();
        assertThat(login.accepts("carer", "wrong")).isFalse();
        assertThat(login.accepts("", "right")).isFalse();
    }

    @Test
    void anAccountEndsWithItsOwnPasswordOrApiToken() {
        HubLogin login = login();
        String byPassword = login.signIn("carer", "right").orElseThrow();
        String byApiToken = login.signIn("", "oh.carer.abc").orElseThrow();
        assertThat(login.stands(byApiToken)).isTrue();

        people.get("carer").getApiTokens().clear();
        assertThat(login.stands(byApiToken)).isFalse();
        assertThat(login.stands(byPassword)).isTrue();

        people.put("carer", new ManagedUser("carer", "another salt", "hash"));
        assertThat(login.stands(byPassword)).isFalse();
    }

    @Test
    void aCookieThatNamesNobodyLastsWhileEveryEarlierUserDoes() {
        ManagedUser carer = people.remove("carer");
        HubLogin beforeUsersAreLoaded = login();
        people.put("carer", carer);
        assertThat(beforeUsersAreLoaded.stands(Access.Login.UNKNOWN)).isTrue();

        people.put("later", new ManagedUser("later", "salt", "hash"));
        HubLogin restarted = login();
        people.remove("later");
        assertThat(restarted.stands(Access.Login.UNKNOWN)).isTrue();

        people.remove("carer");
        assertThat(restarted.stands(Access.Login.UNKNOWN)).isFalse();
        assertThat(login().stands(Access.Login.UNKNOWN)).isFalse();
    }

    @Test
    void showsRunningHeadsetsOnlyWithCredentials() throws Exception {
        HubPage page = activate(Map.of());
        Probe headset = hub.add("simulator", "bed", Simulated.person());

        assertThat(state("wrong")).contains("Sign in").doesNotContain(headset.uid());
        assertThat(state("oh.carer.abc")).contains(headset.uid());
        assertThat(state(token(page))).contains(headset.uid());
        headset.handler().dispose();
        assertThat(state(token(page))).doesNotContain(headset.uid(), "Sign in");
    }

    @Test
    void theTokenOutlivesARestartUntilAnotherIsSet() throws Exception {
        HubPage first = activate(Map.of());
        first.deactivate();
        HubPage second = activate(Map.of("token", "too short"));
        assertThat(second.link()).isEqualTo(first.link());

        second.modified(Map.of("token", "a-token-of-the-installer"));

        assertThat(state(token(first))).contains("Sign in");
        assertThat(state("a-token-of-the-installer")).doesNotContain("Sign in");
    }

    @Test
    void theConsoleOperatesAHeadsetAndExplainsMistakes() {
        ConsoleCommands commands = new ConsoleCommands(hub.directory(), activate(Map.of()));
        assertThat(run(commands, "list")).contains("No headset");
        Probe headset = hub.add("simulator", "bed", Simulated.person());

        assertThat(run(commands, "list")).contains(headset.uid());
        assertThat(run(commands, "disarm bed")).containsPattern("Arming +off");
        headset.awaitState("armed", OnOffType.OFF);
        assertThat(run(commands, "profile " + headset.uid() + " Second Person"))
                .containsPattern("Profile +Second Person");
        assertThat(run(commands, "arm bed")).doesNotContainPattern("Arming +off");
        assertThat(run(commands, "taken-off bed")).containsPattern("Alarm +taken off");
        assertThat(run(commands, "steer bed eyes-closed 0.5")).contains("Status");
        assertThat(run(commands, "steer bed left-fist 3600")).contains("Status");
        assertThat(hub.station(headset).snapshot().simulated()).isEqualTo("left-fist");
        assertThat(run(commands, "steer bed both-feet")).contains("Status");
        Probe.eventually(
                () -> assertThat(hub.station(headset).snapshot().simulated()).isEqualTo("idle"));
        assertThat(run(commands, "cancel bed")).contains("Status");
        assertThat(run(commands, "rollback bed")).isEqualTo(run(commands, "roll-back bed"));
        assertThat(run(commands, "mode bed sideways")).contains("is not a mode");
        assertThat(run(commands, "status chair")).contains("no running headset");
        assertThat(run(commands, "status")).contains("eegintent calibrate <headset>");
        assertThat(run(commands, "page")).contains("/eegintent/#token=");
    }

    private HubLogin login() {
        return new HubLogin(users, userdata.resolve("page-accounts"));
    }

    private static String run(ConsoleCommands commands, String line) {
        StringBuilder printed = new StringBuilder();
        commands.execute(line.split(" "), mock(Console.class, call -> {
            printed.append(call.<String>getArgument(0)).append('\n');
            return null;
        }));
        return printed.toString();
    }

    private static String token(HubPage page) {
        return page.link().substring(page.link().indexOf('=') + 1);
    }

    @SuppressWarnings("unchecked")
    private HubPage activate(Map<String, Object> configuration) {
        BundleContext context = mock(BundleContext.class);
        ArgumentCaptor<Servlet> registered = ArgumentCaptor.forClass(Servlet.class);
        ArgumentCaptor<Dictionary<String, ?>> properties = ArgumentCaptor.captor();
        when(context.registerService(eq(Servlet.class), registered.capture(), properties.capture()))
                .thenReturn(mock(ServiceRegistration.class));
        HubPage page = new HubPage(context, configuration, hub.directory(), users);
        assertThat(properties.getValue().get("osgi.http.whiteboard.servlet.pattern"))
                .isEqualTo("/eegintent/*");
        servlet = registered.getValue();
        return page;
    }

    private String state(String bearer) throws Exception {
        HttpServletRequest request = mock(HttpServletRequest.class);
        when(request.getMethod()).thenReturn("GET");
        when(request.getPathInfo()).thenReturn("/api/state");
        when(request.getServerName()).thenReturn("localhost");
        when(request.getHeader("Host")).thenReturn("localhost");
        when(request.getHeader("Authorization")).thenReturn("Bearer " + bearer);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        HttpServletResponse response = mock(HttpServletResponse.class);
        when(response.getOutputStream()).thenReturn(new ServletOutputStream() {
            @Override
            public void write(int value) {
                body.write(value);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {}
        });
        servlet.service(request, response);
        return body.toString(StandardCharsets.UTF_8);
    }
}

// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The description of one setting. Its owner reads the value through it, and options and forms are made from it.
 *
 * @param fallback the default; empty for none
 * @param range for a number
 * @param choices empty where any value will do
 */
public record Setting(
        String name, Type type, String fallback, Range range, List<String> choices, Set<Trait> traits, Usage usage) {
    /** What kind of value it takes. */
    public enum Type {
        TEXT,
        /** A relative one starts from the folder of the configuration. */
        PATH,
        HOST,
        SERIAL_PORT,
        /** Hidden in a form, and never an argument of a command. */
        SECRET,
        FLAG,
        INTEGER,
        DECIMAL
    }

    /** How it is offered. */
    public enum Trait {
        REQUIRED,
        ADVANCED,
        /** A form takes other values than those that it offers. */
        OPEN,
        /** The value of its owner's own option, as in {@code --replay FILE}. */
        MAIN,
        /** Its option may be given several times. */
        REPEATABLE,
        /** Tells one discovered device from another. */
        IDENTITY,
        NOT_IN_FORM
    }

    /** The least and the greatest value. The unit is empty for a plain number. */
    public record Range(double min, double max, String unit) {
        private static final Range NONE = new Range(0, 0, "");
    }

    /**
     * The option's entry in {@code --help}, which is in English only.
     *
     * @param value what stands for the value, such as {@code FILE}
     * @param help a phrase in which {0} is the default; empty to have one made from the rest of the description
     */
    public record Usage(String value, String help) {}

    public Setting {
        choices = List.copyOf(choices);
        traits = Set.copyOf(traits);
    }

    public static Setting of(String name, Type type) {
        return of(name, type, Range.NONE);
    }

    public static Setting text(String name) {
        return of(name, Type.TEXT);
    }

    public static Setting flag(String name) {
        return of(name, Type.FLAG).orElse("false");
    }

    public static Setting integer(String name, int min, int max) {
        return of(name, Type.INTEGER, new Range(min, max, ""));
    }

    public static Setting decimal(String name, double min, double max, String unit) {
        return of(name, Type.DECIMAL, new Range(min, max, unit));
    }

    /** The setting {@code port}, for TCP or UDP. */
    public static Setting port(int fallback) {
        return integer("port", 1, 65_535).orElse(fallback).usage("PORT", "");
    }

    public Setting orElse(String value) {
        return new Setting(name, type, value, range, choices, traits, usage);
    }

    public Setting orElse(int value) {
        return orElse(String.valueOf(value));
    }

    public Setting among(List<String> values) {
        return new Setting(name, type, fallback, range, values, traits, usage);
    }

    public Setting with(Trait... more) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toSet());
        return new Setting(name, type, fallback, range, choices, all, usage);
    }

    public Setting usage(String value, String help) {
        return new Setting(name, type, fallback, range, choices, traits, new Usage(value, help));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The value or the default, whether or not it is among the choices. */
    public String textIn(Settings settings) {
        return is(Trait.REQUIRED) ? settings.required(name) : settings.text(name, fallback);
    }

    public String choiceIn(Settings settings) {
        return settings.choice(name, fallback, choices);
    }

    public boolean flagIn(Settings settings) {
        return settings.flag(name, Boolean.parseBoolean(fallback));
    }

    public int integerIn(Settings settings) {
        return settings.integer(name, (int) numericFallback(), (int) range.min(), (int) range.max());
    }

    /** Zero if there is neither a value nor a default. */
    public double numberIn(Settings settings) {
        return settings.number(name, numericFallback(), range.min(), range.max());
    }

    private double numericFallback() {
        return fallback.isEmpty() ? 0 : Double.parseDouble(fallback);
    }

    private static Setting of(String name, Type type, Range range) {
        return new Setting(name, type, "", range, List.of(), Set.of(), new Usage("VALUE", ""));
    }
}

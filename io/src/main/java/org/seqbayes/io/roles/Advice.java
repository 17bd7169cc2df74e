package org.seqbayes.io.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.seqbayes.core.notes.Message;
import org.seqbayes.core.notes.OptionName;
import org.seqbayes.core.support.Words;
import org.seqbayes.io.columns.ColumnRole;
import org.seqbayes.io.table.Column;
import org.seqbayes.io.table.Setting;
import org.seqbayes.io.table.Settings;

/** Options that a message advises. They can be applied, so that advice is tried before it is given. */
public final class Advice {
    /** No option. */
    public static final Advice NONE = new Advice(List.of());

    /** An option: its key is a role or a setting. */
    private record Option(Enum<?> key, String value, Message shown) {}

    private final List<Option> options;

    private Advice(List<Option> options) {
        this.options = options;
    }

    /** Returns the advice to give a column a role. */
    public static Advice of(ColumnRole role, Column column) {
        return new Advice(List.of(new Option(role, reference(column), Roles.option(role, column.handle()))));
    }

    /** Returns the advice to give a setting a value, which is empty for a switch. */
    public static Advice of(Setting setting, String value) {
        boolean bare = setting == Setting.WIDE
                || setting == Setting.SKIP_INCOMPLETE
                || value.matches("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_.-]*");
        return of(setting, value, bare ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    /** Returns the advice to give a setting one of its choices. */
    public static Advice of(Setting setting, Enum<?> value) {
        return of(setting, value.name(), Words.name(value));
    }

    static Advice ignore(Column column) {
        return of(Setting.IGNORE, reference(column), column.handle());
    }

    private static Advice of(Setting setting, String value, String shown) {
        return new Advice(List.of(new Option(
                setting, value, Message.of("%s", new OptionName(setting.option().name(), shown)))));
    }

    private static String reference(Column column) {
        return column.name.isEmpty() ? column.handle() : column.name;
    }

    /** Returns this advice followed by another. */
    public Advice and(Advice more) {
        return new Advice(Stream.concat(options.stream(), more.options.stream())
                .distinct()
                .toList());
    }

    /** Returns whether it changes the kind of data that are read. */
    public boolean changesKind() {
        return options.stream().anyMatch(option -> option.key == Setting.DATA || option.key == ColumnRole.CAUSES);
    }

    /** Returns some settings with these options added. */
    public Settings applyTo(Settings settings) {
        Settings result = settings;
        for (Option option : options) {
            if (option.key instanceof Setting setting) {
                boolean several = setting == Setting.IGNORE || setting == Setting.SURVIVED || setting == Setting.FAILED;
                List<String> values = new ArrayList<>(several ? result.all(setting) : List.of());
                values.add(option.value);
                result = result.with(setting, values);
            } else {
                result = result.with((ColumnRole) option.key, List.of(option.value));
            }
        }
        return result;
    }

    /** Returns the options as they are typed. */
    public Message message() {
        return options.stream()
                .map(Option::shown)
                .reduce((first, second) -> Message.of("%s %s", first, second))
                .orElse(Message.of(""));
    }
}

package org.packwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.cli.options.OptionGroup;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's own options first, then each {@link OptionGroup} under its heading, in the order declared. */
final class HelpLayout {
    private HelpLayout() {}

    static void applyTo(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .footerHeading(command.getCommandSpec().usageMessage().footer().length > 0 ? "%nExamples:%n" : "");
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
    }

    private static String options(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder groups = new StringBuilder();
        mixinsOf(help.commandSpec()).forEach(mixin -> {
            if (mixin.userObject() instanceof OptionGroup group) {
                own.removeAll(mixin.options());
                groups.append(help.createHeading("%n" + group.heading() + ":%n"));
                groups.append(help.optionListExcludingGroups(mixin.options()));
            }
        });
        return help.optionListExcludingGroups(own) + groups;
    }

    private static Stream<CommandSpec> mixinsOf(CommandSpec command) {
        return command.mixins().values().stream().flatMap(mixin -> Stream.concat(Stream.of(mixin), mixinsOf(mixin)));
    }
}

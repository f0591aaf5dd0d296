// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording.table;

import java.util.List;
import java.util.stream.IntStream;
import org.eegintent.core.recording.parse.FormatException;

/** Finds tables with decimal commas and commas between the cells, in which each number falls into two cells. */
final class SplitDecimals {
    private SplitDecimals() {}

    static void refuse(TableHead head) {
        if (head.delimiter() != ',') {
            return;
        }
        if (head.headings().isEmpty() && splitsEveryNumber(head)) {
            throw new FormatException(
                    "has decimal commas, and commas between its cells too. Turn every other comma"
                            + " into a decimal point, starting with the first of each line, or record it with a newer BrainFlow.");
        }
        int cells = head.rows().get(head.rows().size() / 2).size();
        long fractions = IntStream.range(1, cells > head.headings().size() ? cells : 0)
                .filter(i -> isFraction(head.column(i)) && isWhole(head.column(i - 1)))
                .count();
        if (fractions > 1) {
            throw new FormatException("has decimal commas, and commas between its cells too. Save it with decimal"
                    + " points, or with semicolons or tabs between the cells.");
        }
    }

    /** The columns in which a decimal comma would be no surprise, and would push a cell into an empty last column. */
    static int[] prone(TableHead head) {
        boolean endsEmpty =
                2 * head.column(head.width() - 1).size() < head.rows().size();
        return IntStream.range(0, head.delimiter() == ',' && endsEmpty ? head.width() - 1 : 0)
                .filter(i -> head.column(i).stream().anyMatch(cell -> cell.contains(".")))
                .toArray();
    }

    /** Whether the row's cell at that place and the next could be the halves of one number. */
    static boolean isSplit(List<String> row, int place) {
        return isWhole(List.of(row.get(place))) && row.get(place + 1).matches("\\d+");
    }

    /** Older BrainFlow writes six decimals after the computer's mark, for whole numbers too. */
    private static boolean splitsEveryNumber(TableHead head) {
        List<String> fractions = IntStream.range(0, head.width() / 2)
                .mapToObj(i -> head.column(2 * i + 1))
                .flatMap(List::stream)
                .toList();
        long alike = fractions.stream()
                .filter(cell -> cell.length() == fractions.get(0).length() && isDigits(cell))
                .count();
        return fractions.stream().anyMatch(SplitDecimals::hasLeadingZero) && 10 * alike > 9L * fractions.size();
    }

    private static boolean isFraction(List<String> column) {
        return column.stream().allMatch(SplitDecimals::isDigits)
                && column.stream().anyMatch(SplitDecimals::hasLeadingZero);
    }

    private static boolean isWhole(List<String> column) {
        return column.stream().allMatch(cell -> cell.matches("-?(0|[1-9]\\d*)"));
    }

    private static boolean isDigits(String cell) {
        return cell.chars().allMatch(Character::isDigit);
    }

    private static boolean hasLeadingZero(String cell) {
        return cell.matches("0\\d+");
    }
}

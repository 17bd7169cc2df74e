package org.seqbayes.study.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one setting gave, as a table needs it.
 *
 * @param setting the parameters' values by name
 * @param json the result, unless there is an error
 * @param tables the keys of the result's tables
 */
public record Finding(
        Map<String, String> setting, Optional<String> json, Optional<String> error, List<String> tables) {}

package org.lotka.api.result;

import java.util.List;
import java.util.Optional;
import org.lotka.api.model.Ecosystem;
import org.lotka.api.model.Model;

/**
 * All that a run found.
 *
 * @param model absent when the equations were typed
 * @param ecosystem as the study gives it, before any sweep
 * @param swept the names of the swept parameters, in the study's order
 */
public record StudyResult(
    String title,
    Optional<Model> model,
    Ecosystem ecosystem,
    long seed,
    List<String> swept,
    List<AnalysisResult> analyses) {}

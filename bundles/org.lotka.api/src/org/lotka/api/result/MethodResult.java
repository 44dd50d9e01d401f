package org.lotka.api.result;

import org.lotka.api.Finding;

/**
 * A method's answer, or why it gave none. The answer's figures and tables have moved to the {@link
 * AnalysisResult}.
 */
public record MethodResult(String method, Finding<Answer> answer) {}

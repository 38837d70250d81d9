package org.sbmlsens.study;

/**
 * What a run was made from, which is enough to repeat it.
 *
 * @param version the version of sbmlsens
 * @param model the model's file as it was named, or the model's id for a document in memory
 * @param modelName the model's name, else its id
 * @param sha256 the digest of the model's file, in hexadecimal
 * @param simulator the simulator that ran
 * @param kernel the kernel that did most of the work: vector, scalar, leaping, sparse or reference;
 *     none if no path was needed
 * @param seed the seed that was used
 * @param moleculesPerUnit the molecules in one unit of substance
 * @param question the question as it was asked, with the seed filled in
 */
public record Settings(
    String version,
    String model,
    String modelName,
    String sha256,
    String simulator,
    String kernel,
    long seed,
    double moleculesPerUnit,
    Question question) {}

package org.geostow.internal.plan;

/** No valid plan could be made for a group, which fails the job. */
public final class GroupFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    GroupFailure(String group, Throwable cause) {
        super("group " + group + " could not be planned: " + cause, cause);
    }
}

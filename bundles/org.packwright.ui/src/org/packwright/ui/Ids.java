package org.packwright.ui;

/**
 * The ids by which bundles find each other's parts and commands. The menus take contributions at these places:
 *
 * <pre>
 * menu:file?after=new        ways to make a set
 * menu:file?after=import     ways to read one
 * menu:export?after=more
 * menu:edit?after=rows
 * </pre>
 */
public final class Ids {
    static final String BUNDLE = "org.packwright.ui";

    public static final String PACK_PERSPECTIVE = "org.packwright.ui.packPerspective";
    public static final String COMPARE_PERSPECTIVE = "org.packwright.ui.comparePerspective";
    public static final String TEST_PERSPECTIVE = "org.packwright.ui.testPerspective";

    public static final String SET_EDITOR = "org.packwright.ui.setEditor";
    public static final String LAYOUT_EDITOR = "org.packwright.ui.layoutEditor";

    public static final String LAYOUT_VIEW = "org.packwright.ui.layoutView";
    public static final String RUNS_VIEW = "org.packwright.ui.runsView";
    public static final String COMPARE_VIEW = "org.packwright.ui.compareView";
    public static final String PROGRESS_VIEW = "org.packwright.ui.progressView";

    public static final String SOLVE = "org.packwright.ui.solve";
    public static final String STOP = "org.packwright.ui.stop";
    public static final String SAVE_LAYOUT = "org.packwright.ui.saveLayout";
    public static final String EXPORT_LAYOUT = "org.packwright.ui.exportLayout";

    private Ids() {}
}

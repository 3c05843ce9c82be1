package descent.picture;

import java.util.List;
import java.util.Set;

/** The pages of some views for a run of steps. All have one size, so that flipping through them looks like animation. */
public interface Pages {
    Size size();

    Page page(int step);

    /** One view is cropped to what it needs at the largest of those steps; several share a slide of the given size. */
    static Pages of(Story story, Set<ViewKind> views, List<Integer> steps, Size slide) {
        return views.size() == 1
                ? new Cropped(story.view(views.iterator().next()), steps)
                : new Slide(story, views, slide);
    }
}

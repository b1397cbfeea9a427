"""Who may see and change what. Every view finds its objects here; what is not theirs does not exist (404).

A draft is its team's, and can be read by whoever holds its link. What was submitted is shared by the team, the
supervisors and the examiners, and by nobody else: not classmates, other lecturers or administrators.
"""

from collections.abc import Callable
from functools import cache, wraps
from typing import Any, Concatenate, Literal, ParamSpec
from uuid import UUID

from django.contrib.auth.views import redirect_to_login
from django.db.models import BigIntegerField, Q, QuerySet, UUIDField
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django_htmx.middleware import HtmxDetails

from designer.models import (
    Course,
    Event,
    Membership,
    ProjectRecord,
    Reviewer,
    Revision,
    Role,
    Supervision,
    Teammate,
    User,
)
from designer.models.prepared import Select, Slot

P = ParamSpec("P")
Side = Literal["student", "lecturer", "supervisor", "either"]
"""A lecturer is a supervisor or an examiner."""


class Request(HttpRequest):
    htmx: HtmxDetails


class UserRequest(Request):
    user: User


def from_script(request: HttpRequest) -> bool:
    """Whether a page's script asks, and so wants a bare message in place of a page or a redirect."""
    return "HX-Request" in request.headers


def signed_in(
    view: Callable[Concatenate[UserRequest, P], HttpResponseBase],
) -> Callable[Concatenate[HttpRequest, P], HttpResponseBase]:
    @wraps(view)
    def guarded(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponseBase:
        if request.user.is_authenticated:
            response = view(request, *args, **kwargs)  # type: ignore[arg-type]
            # Back must show neither stale inputs nor, in a shared lab, the last student's work.
            response.setdefault("Cache-Control", "no-store")
            return response
        if from_script(request):
            return HttpResponse(
                "Masa masuk Anda habis. Masuk lagi untuk melanjutkan.", "text/plain; charset=utf-8", 401
            )
        # Signing in ends in a GET, so an action is not the place to come back to.
        return redirect_to_login(request.get_full_path() if request.method == "GET" else "")

    return guarded


def _team_projects(user: User | Slot) -> QuerySet[Teammate, Any]:
    return Teammate.objects.filter(Q(user=user), accepted=True).values("project")


def _projects_of(user: User | Slot, trashed: bool) -> QuerySet[ProjectRecord]:
    return ProjectRecord.objects.filter(Q(owner=user) | Q(id__in=_team_projects(user)), trashed=trashed)


@cache
def _one_project(lock: bool, trashed: bool) -> Select[ProjectRecord]:
    projects = _projects_of(Slot("user", BigIntegerField()), trashed).filter(id=Slot("id", UUIDField())).order_by()
    return Select(projects.select_for_update() if lock else projects)


def own_projects(request: UserRequest, *, trashed: bool = False) -> QuerySet[ProjectRecord]:
    """Those that the user owns or is a member of."""
    return _projects_of(request.user, trashed)


def own_project(request: UserRequest, id: UUID, *, lock: bool = False, trashed: bool = False) -> ProjectRecord:
    """With `lock`, in a transaction, no other request changes the project until that ends."""
    record = _one_project(lock, trashed).first(user=request.user.pk, id=id)
    if record is None:
        raise Http404
    record.acting = request.user
    return record


def team_project(request: UserRequest, id: UUID, *, owner: bool = False, trashed: bool = False) -> ProjectRecord:
    """Locked for a change to its team, which may move its supervisions. With `owner`, a mere member is refused."""
    # In the order in which submitting locks them.
    list(own_project(request, id, trashed=trashed).supervisions.select_for_update().values_list("id"))
    record = own_project(request, id, lock=True, trashed=trashed)
    if owner and record.owner_id != request.user.pk:
        raise Http404
    return record


def invitations(request: UserRequest) -> QuerySet[Teammate]:
    return request.user.teams.filter(accepted=False, project__trashed=False).select_related("project__owner")


def linked_project(link: str) -> ProjectRecord:
    """For anyone who has the address of its read-only link."""
    return get_object_or_404(ProjectRecord.objects.exclude(link=""), link=link, trashed=False)


def require_lecturer(request: UserRequest) -> None:
    if not request.user.is_lecturer:
        raise Http404


def taught_classes(user: User) -> QuerySet[Course]:
    """One who is no longer a lecturer has none, and they wait for the administrator to hand them on."""
    return _taught(user, user.is_lecturer)


def _taught(user: User | Slot, is_lecturer: bool) -> QuerySet[Course]:
    return Course.objects.filter(Q(lecturer=user)) if is_lecturer else Course.objects.none()


def taught_class(request: UserRequest, id: UUID) -> Course:
    return get_object_or_404(taught_classes(request.user), id=id)


def taught_member(request: UserRequest, id: UUID, member: int) -> Membership:
    return get_object_or_404(taught_class(request, id).memberships, id=member, active=True)


def own_memberships(request: UserRequest) -> QuerySet[Membership]:
    return request.user.memberships.select_related("course__lecturer").order_by("-active", "-joined")


def own_membership(request: UserRequest, id: UUID) -> Membership:
    """In the class with this id, and not left."""
    return get_object_or_404(own_memberships(request), course=id, active=True)


def supervisions(user: User, side: Side = "either") -> QuerySet[Supervision]:
    """Nobody reviews their own team, and one who is no longer a lecturer supervises nothing."""
    return _supervisions(user, user.is_lecturer, side)


def _supervisions(user: User | Slot, is_lecturer: bool, side: Side) -> QuerySet[Supervision]:
    own = Q(membership__student=user) | Q(project__in=_team_projects(user))
    roles = [Role.SECOND] * is_lecturer + [Role.EXAMINER] * (side != "supervisor")
    invited = Q(id__in=Reviewer.objects.filter(Q(user=user), role__in=roles).values("supervision"))
    reviewed = Q(membership__course__in=_taught(user, is_lecturer)) | invited
    return Supervision.objects.filter({"student": own, "either": own | reviewed}.get(side, reviewed & ~own))


def supervision(request: UserRequest, id: UUID, side: Side = "either", *, lock: bool = False) -> Supervision:
    found = supervisions(request.user, side)
    if lock:
        # On its own: a row that was waited for is read anew, but the rows joined to it are not.
        list(found.select_for_update(of=["self"]).filter(id=id).values_list("id"))
    related = found.select_related("membership__student", "membership__course__lecturer", "latest")
    return get_object_or_404(related, id=id)


def revision(request: UserRequest, id: UUID, number: int, side: Side = "either", *, lock: bool = False) -> Revision:
    return get_object_or_404(supervision(request, id, side, lock=lock).revisions, number=number)


def comment(request: UserRequest, id: UUID, comment: int, side: Side = "either") -> Event:
    """Locks its supervision, so it needs a transaction."""
    found = supervision(request, id, side, lock=True)
    return get_object_or_404(found.events, id=comment, kind=Event.Kind.COMMENT)


def events(user: User, side: Side = "either") -> QuerySet[Event]:
    return Event.objects.filter(supervision__in=supervisions(user, side))


def new_events(user: User) -> QuerySet[Event]:
    """What others did and this user has not had on a page."""
    return _new_events(user, user.is_lecturer)


def _new_events(user: User | Slot, is_lecturer: bool) -> QuerySet[Event]:
    return Event.objects.filter(supervision__in=_supervisions(user, is_lecturer, "either")).exclude(Q(readers=user))


@cache
def _projects_of_news(is_lecturer: bool) -> Select[Event]:
    return Select(_new_events(Slot("user", BigIntegerField()), is_lecturer).values_list("supervision__project"))


def count_news(user: User, record: ProjectRecord | None = None) -> int:
    """In all, or in one project. Every page asks."""
    projects = [project for (project,) in _projects_of_news(user.is_lecturer).rows(user=user.pk)]
    return projects.count(record.id) if record else len(projects)

"""Template tags for classes and supervision."""

from datetime import datetime

from django import template
from django.urls import reverse
from django.utils import dateformat, timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from designer import access
from designer.classroom import roster
from designer.models import ProjectRecord, Revision, Role, State, User
from designer.projects import autosave

register = template.Library()
register.filter(autosave.account)


@register.simple_tag
def new_tag(count: int) -> SafeString:
    return format_html(' <span class="tag new">{} baru</span>', count) if count else SafeString()


@register.simple_tag
def news(user: User, record: ProjectRecord | None = None) -> SafeString:
    """How much is new to a user, in all or in one project, as a small number."""
    count = access.count_news(user, record)
    markup = ' <span class="tag new count">{}<span class="unseen"> baru</span></span>'
    return format_html(markup, count) if count else SafeString()


@register.simple_tag
def watch(record: ProjectRecord) -> SafeString:
    """Has the page of a team's project ask for the others' changes (static/js/team.js)."""
    markup, url = ' data-news="{}" data-version="{}"', reverse("project_news", args=[record.id])
    return format_html(markup, url, record.version) if record.team.exists() else SafeString()


@register.filter
def role_name(role: str) -> str:
    return Role(role).label


@register.simple_tag
def state(name: str) -> SafeString:
    return format_html('<span class="badge {}">{}</span>', name, roster.STATES[name])


@register.simple_tag
def revision_state(revision: Revision) -> SafeString:
    if revision.state == State.WAITING and revision.supervision.latest_id != revision.pk:
        return SafeString('<span class="badge">Digantikan</span>')
    return state(revision.state)


@register.filter
def moment(when: datetime) -> str:
    return dateformat.format(timezone.localtime(when), "j F Y, H.i")


@register.filter
def elapsed(since: datetime) -> str:
    minutes = int((timezone.now() - since).total_seconds() // 60)
    for size, unit in ((24 * 60, "hari"), (60, "jam")):
        if minutes >= size:
            return f"{minutes // size} {unit}"
    return f"{max(minutes, 1)} menit"

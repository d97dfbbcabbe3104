"""The kinds of table, their columns, and the headings that people give them."""

from typing import Literal, NamedTuple

Form = Literal[
    "text", "whole", "number", "length", "moment", "due", "date", "clock", "flag", "days", "dates", "spans", "special"
]


class Column(NamedTuple):
    """`title` is our own heading. In `words`, commas part other headings, and ">" the likelier from the less likely.

    Unless its form is "special", `field` is the record's attribute.
    """

    field: str
    title: str
    form: Form = "special"
    words: str = ""
    exported: bool = True


class Kind(NamedTuple):
    """`part` is the plan's attribute, and `titles` are what such a sheet is called."""

    title: str
    part: str
    columns: tuple[Column, ...]
    titles: str = ""

    def column(self, field: str) -> Column:
        return next(column for column in self.columns if column.field == field)


_ID = Column("id", "ID")
_NAME = Column("name", "Name", "text")
_TRADE = (
    "trade, skill, craft, discipline, specialty, speciality, qualification, 工种, 技能, 专业, "
    "工種, gewerk, métier, oficio"
)
_GRADE = "grade, skill level, skill grade, seniority, 技能等级, 等级, 级别, 技术等级, 资质等级, 职级, 等級 > level"
_COUNT = (
    "number of people, number of persons, no of people, "
    "headcount, head count, crew size, team size, person, worker, men, manpower, "
    "people needed, people required, no of workers, number of workers, 人数, 所需人数, 需求人数, "
    "人员数量, 人數, personen"
    " > staff, count, qty, quantity, 数量"
)
_PREDECESSORS = Column(
    "predecessors",
    "Predecessors",
    words="predecessor id, predecessor task, immediate predecessor, pred, depends on, dependency, dependencies, "
    "after, follows, preceded by, prerequisite, waits for, blocked by, previous task, preceding task, "
    "predecessor activity, preceding activity, 前置任务, 紧前工序, 紧前任务, 紧前工作, 紧前作业, "
    "紧前活动, 前置工序, 前置工作, "
    "前置作业, 前置, 前序任务, 前序工序, 紧前, 依赖, 依赖任务, 前置任務, vorgänger, prédécesseur, predecesora",
)
_SUCCESSORS = Column(
    "successors",
    "Successors",
    words="successor id, successor task, immediate successor, succ, followed by, next task, blocks, precedes, "
    "后续任务, 紧后工序, 紧后任务, 紧后工作, 紧后作业, 紧后活动, 后置任务, 后续工序, 紧后, "
    "後續任務, nachfolger, successeur, sucesora",
    exported=False,
)
_LINK_TYPE = Column(
    "link_type",
    "Link type",
    words="relationship, relationship type, relation, dependency type, 关系类型, 逻辑关系, 搭接关系, 依赖类型",
    exported=False,
)
_LAG = Column("lag", "Lag", words="lag time, 延隔时间, 延时, 时距, 滞后, 间隔时间", exported=False)
EFFORT_WORDS = "work, effort, man hours, manhours, labour hours, labor hours, person hours, mh"

TASKS = Kind(
    "Tasks",
    "tasks",
    (
        _ID._replace(
            words="task id, activity id, job id, 标识号, 任务编号, 工序号, 工序编号, 任务id, "
            "作业代码, 任務編號 > task no, "
            "task number, task code, activity code, activity no, job no, job number, op no, operation no, "
            "operation number, op, code, ref, card no, 编号, 代号, 工作代号, 工卡号, 工作编号, 任务号, 活动编号, 編號"
            " > no, nr, number, #, 序号, 序號 > wbs, wbs code, outline number, unique id, uid, item, line, step"
        ),
        Column(
            "name",
            "Task",
            "text",
            "task name, activity name, operation name, job name, 任务名称, 工序名称, 工作名称, "
            "作业名称, 活动名称, 任務名稱, "
            "vorgangsname, nom de la tâche, nombre de tarea > activity, operation, job, work item, 任务, 工序, 工作, "
            "作业, 活动, 任務, vorgang, aufgabe, tâche, tarea > name, title, task title, 名称, 名稱 > description, "
            "task description, activity description, job description, work description, 工作内容, "
            "作业内容, 任务描述, 描述",
        ),
        Column(
            "duration",
            "Duration (min)",
            words="original duration, planned duration, estimated duration, est duration, task duration, dur, 工期, "
            "持续时间, 时长, 历时, 计划工期, 原定工期, 作业时间, 持續時間, dauer, durée, "
            "duración > 工时, 标准工时, 计划工时, "
            "定额工时, 耗时, 用时, 所需时间, 工時, time, estimate, estimated time, est time, "
            "time required, standard time, "
            f"processing time, length, 时间 > {EFFORT_WORDS}",
        ),
        Column(
            "unit",
            "Unit",
            words="duration unit, time unit, uom, 单位, 时间单位, 工期单位, 工时单位, 單位",
            exported=False,
        ),
        _PREDECESSORS,
        _SUCCESSORS,
        _LINK_TYPE,
        _LAG,
        Column(
            "needs",
            "Crew",
            words=f"{_TRADE}, needs, required skill, skill required, trade required, 所需工种, 所需技能"
            " > resource, resource name, role, 资源名称, 资源, 資源名稱, ressourcenname",
        ),
        Column("count", "People", words=_COUNT, exported=False),
        Column("grade", "Least grade", words=f"min grade, minimum grade, min level, {_GRADE}", exported=False),
        Column("trade_column", "A trade, named by the heading", exported=False),
        Column("equipment", "Equipment", words="machine, 设备, 所需设备, 設備 > tool, tooling, 工装"),
        Column("package", "Work package", "text", "package, 工作包 > phase, stage, section, wbs name, 阶段"),
        Column("outline", "Outline level", words="indent, wbs level, 大纲级别, 层级", exported=False),
        Column("milestone", "Milestone", words="里程碑", exported=False),
        Column(
            "not_before",
            "Not before",
            "moment",
            "start no earlier than, earliest start, earliest start date, start after, not earlier than, release date, "
            "available from, 最早开始, 最早开始时间, 最早开始日期, 不早于, 不得早于",
        ),
        Column(
            "due",
            "Due",
            "due",
            "due date, due by, deadline, finish no later than, finish by, latest finish, 截止时间, 截止日期, 期限, "
            "最晚完成, 最晚完成时间, 最迟完成时间, 不晚于, 交期",
        ),
        Column("interruptions", "Interruptions", "whole", "max interruptions, 中断次数, 可中断次数"),
        Column("min_piece", "Shortest piece (min)", "length", "min piece"),
        Column("handover", "Handover", "flag", "hand over, 可交接"),
        Column("unattended", "Unattended", "flag", "无人值守"),
        Column("holds_equipment", "Keeps equipment", "flag"),
        Column("model", "Build model", "text"),
        # A description is the notes only if the name has a better column.
        Column("notes", "Notes", "text", "comment, remark, 备注, 備註, 说明, bemerkung >>>> description, 描述"),
    ),
    "task, task list, task table, activity, activities, job, work, 任务, 工序, 任务表, 任务清单",
)
PEOPLE = Kind(
    "People",
    "people",
    (
        _ID._replace(
            words="person id, employee id, employee no, employee number, staff id, staff no, worker id, badge, "
            "badge no, clock no, 工号, 员工编号, 人员编号, 员工号, 工號 > no, number, #, 编号, 序号"
        ),
        _NAME._replace(
            words="full name, employee name, person name, staff name, worker name, person, employee, worker, "
            "technician, resource name, 姓名, 员工姓名, 人员姓名, 员工, 人员, "
            "mitarbeiter > first name, given name, forename"
        ),
        Column("surname", "Last name", words="surname, family name", exported=False),
        Column("trades", "Trades", words=f"{_TRADE} > role, job title, position, occupation, 岗位"),
        Column("grade", "Grade", words=_GRADE, exported=False),
        Column("trade_column", "A trade, named by the heading", exported=False),
        Column("count", "How many", words=f"people, {_COUNT.replace(' person, worker,', '')}", exported=False),
        Column(
            "rate", "Rate per hour", "number", "rate, hourly rate, cost per hour, wage, std rate, 时薪, 费率, 小时工资"
        ),
        Column("shifts", "Shifts", words="allowed shifts, 班次"),
        Column("absences", "Absences", "spans"),
        Column("rested_at", "Rested at", "moment"),
        Column("learning", "Learning", "number"),
    ),
    "person, staff, crew, employee, worker, team, personnel, resource, resource table, 人员, 员工, 人员表, 人员名单",
)
LINKS = Kind(
    "Links",
    "links",
    (
        _PREDECESSORS._replace(words=f"from, from task, from id, {_PREDECESSORS.words}"),
        _SUCCESSORS._replace(words=f"to, to task, to id, {_SUCCESSORS.words}"),
        _LINK_TYPE._replace(words=f"type, 类型, {_LINK_TYPE.words}"),
        _LAG,
    ),
    "relationship, dependency, dependencies, logic, 逻辑关系",
)

_UNIT_COST, _OUTAGES = Column("unit_cost", "Cost of one more", "number"), Column("outages", "Outages", "spans")
_AT, _LENGTH = Column("at", "Starts", "clock"), Column("length", "Length (min)", "length")
TRADES = Kind("Trades", "skills", (_ID, _NAME, _UNIT_COST, _OUTAGES))
EQUIPMENT = Kind("Equipment", "equipment", (_ID, _NAME, Column("count", "Count", "whole"), _UNIT_COST, _OUTAGES))
GRADES = Kind(
    "Grades",
    "grades",
    (
        Column("level", "Level", "whole"),
        _NAME,
        Column("time_factor", "Time factor", "number"),
        Column("min_efficiency", "Least efficiency", "number"),
        Column("fee", "Fee", "number"),
    ),
)
SHIFTS = Kind(
    "Shifts",
    "shifts",
    (
        _ID,
        _NAME,
        _AT,
        _LENGTH,
        Column("days", "Weekdays", "days"),
        Column("dates", "Only on", "dates"),
        Column("every", "Repeats every (min)", "length"),
        Column("anchor", "Counted from", "date"),
        Column("pay_factor", "Pay factor", "number"),
    ),
)
BREAKS = Kind("Breaks", "breaks", (_AT, _LENGTH))
SETTINGS = Kind(
    "Plan",
    "",
    (
        Column("name", "Plan name", "text"),
        Column("start", "Start", "moment"),
        Column("deadline", "Deadline", "due"),
        Column("step", "Step (min)", "length"),
        Column("min_rest", "Least rest (min)", "length"),
        Column("max_shifts_in_row", "Most shifts in a row", "whole"),
        Column("max_week_minutes", "Most work in a week (min)", "length"),
        Column("crew_pace", "Crew pace", "text"),
        Column("pay", "Pay for", "text"),
        Column("time_zone", "Time zone", "text"),
        Column("holidays", "Holidays", "dates"),
    ),
)

LISTS = (TASKS, PEOPLE, LINKS)
# Sheets of our own workbook, known by their names and headings together.
SET_UP = (TRADES, GRADES, EQUIPMENT, SHIFTS, BREAKS, SETTINGS)
# A table may have several columns of these, such as "Trade 1" and "Trade 2".
REPEATABLE = frozenset({"predecessors", "successors", "needs", "trades", "count", "grade", "equipment", "trade_column"})
# Sheets of our own workbook that are only for looking at.
OUTPUT_SHEETS = ("Schedule", "Roster", "How to fill in")

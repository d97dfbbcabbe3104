"""Our own titles of sheets and columns in Chinese.

They are here and not in the catalogue, because a workbook must read back whichever language wrote it and reads it.
"""

from core.model.language import CHINESE, spoken

CHINESE_TITLES = {
    "Tasks": "工序表",
    "People": "人员表",
    "Links": "逻辑关系",
    "Trades": "工种",
    "Grades": "等级表",
    "Equipment": "设备",
    "Shifts": "班次",
    "Breaks": "工间休息",
    "Plan": "计划",
    "Schedule": "排程",
    "Roster": "排班表",
    "How to fill in": "填写说明",
    "ID": "编号",
    "Name": "名称",
    "Task": "工序",
    "Duration (min)": "工期(分钟)",
    "Unit": "单位",
    "Predecessors": "紧前工序",
    "Successors": "紧后工序",
    "Link type": "关系类型",
    "Lag": "时距",
    "Crew": "所需人员",
    "Least grade": "最低等级",
    "A trade, named by the heading": "以表头命名的工种",
    "Work package": "工作包",
    "Outline level": "大纲级别",
    "Milestone": "里程碑",
    "Not before": "最早开始",
    "Due": "交期",
    "Interruptions": "可中断次数",
    "Shortest piece (min)": "最短分段(分钟)",
    "Handover": "可交接",
    "Unattended": "无人值守",
    "Keeps equipment": "停顿时占用设备",
    "Build model": "产品型号",
    "Notes": "备注",
    "Last name": "姓氏",
    "Grade": "等级",
    "How many": "人数",
    "Rate per hour": "时薪",
    "Absences": "缺勤",
    "Rested at": "休息结束",
    "Learning": "学习系数",
    "Cost of one more": "单位投入",
    "Outages": "停用",
    "Starts": "开始时刻",
    "Length (min)": "时长(分钟)",
    "Count": "数量",
    "Level": "级别",
    "Time factor": "时间系数",
    "Least efficiency": "最低效率",
    "Fee": "费用",
    "Weekdays": "每周各日",
    "Only on": "仅限日期",
    "Repeats every (min)": "重复周期(分钟)",
    "Counted from": "起算日期",
    "Pay factor": "工资系数",
    "Plan name": "计划名称",
    "Start": "开始",
    "Deadline": "截止时间",
    "Step (min)": "步长(分钟)",
    "Least rest (min)": "最短休息(分钟)",
    "Most shifts in a row": "最多连续班数",
    "Most work in a week (min)": "七天工时上限(分钟)",
    "Crew pace": "班组速度",
    "Pay for": "计薪方式",
    "Time zone": "时区",
    "Holidays": "节假日",
}
_ENGLISH_TITLES = {chinese: english for english, chinese in CHINESE_TITLES.items()}


def shown_title(title: str) -> str:
    return CHINESE_TITLES[title] if spoken() == CHINESE else title


def plain_title(title: str) -> str:
    """As it is shown, but without its unit."""
    return shown_title(title).partition("(")[0].strip()


def english_title(title: str) -> str:
    """Any other title than our own stays as it is."""
    return _ENGLISH_TITLES.get(title, title)

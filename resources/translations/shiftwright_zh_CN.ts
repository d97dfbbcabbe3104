<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en"><context><name>Shiftwright</name>
<message><source>&#10;&#10;It does have “{alike}”.</source><translation>&#10;&#10;计划中有“{alike}”。</translation></message>
<message><source>&#10;Holiday</source><translation>&#10;节假日</translation></message>
<message><source>&#10;To keep the order, the tasks after will wait for the tasks before.</source><translation>&#10;若保持先后顺序，紧后工序将改为等待紧前工序。</translation></message>
<message><source> (And {count:,} more.)</source><translation>（另有 {count:,} 项。）</translation></message>
<message><source> (baseline)</source><translation>（基准）</translation></message>
<message><source> (grade {level})</source><translation> ({level}级)</translation></message>
<message><source> (late)</source><translation>（延误）</translation></message>
<message><source> (out of date)</source><translation>（已过期）</translation></message>
<message><source> ({count:,} more in the list of problems.)</source><translation>（问题列表中另有 {count:,} 项。）</translation></message>
<message><source> After that, {reasons}.</source><translation>在那之后，{reasons}。</translation></message>
<message><source> Change a fixed day.</source><translation>请修改某个固定的日子。</translation></message>
<message><source> Even without that, {reasons}.</source><translation>即使没有这一条，{reasons}。</translation></message>
<message><source> It is held back by the links {names}.</source><translation>拖住它的逻辑关系是{names}。</translation></message>
<message><source> It started {start}.</source><translation>它已于 {start} 开始。</translation></message>
<message><source> More search alone saves {gain}.</source><translation>仅靠多搜索就能节省 {gain}。</translation></message>
<message><source> Move or release the pin.</source><translation>请调整或解除锁定。</translation></message>
<message><source> Of the {total} others who could do it, {states}.</source><translation>另有 {total} 人能做，其中 {states}。</translation></message>
<message><source> Replan to plan around it.</source><translation>请重排以避开它。</translation></message>
<message><source> Solve again to plan around it.</source><translation>请重新求解以避开它。</translation></message>
<message numerus="yes"><source> The {n} others who could do it are {state}.</source><translation><numerusform>另有 {n} 人能做，但他们{state}。</numerusform></translation></message>
<message><source> Then there is a break until {end}.</source><translation>随后是工间休息，到 {end} 为止。</translation></message>
<message><source> There is no working time from {begin} to {end}.</source><translation>{begin} 至 {end} 没有工作时间。</translation></message>
<message><source> Write 0 for a milestone.</source><translation>里程碑请填 0。</translation></message>
<message><source> and </source><translation>和</translation></message>
<message><source> and </source><comment>between verbs</comment><translation>，且</translation></message>
<message><source> of sheet {sheet}</source><translation>（工作表{sheet}）</translation></message>
<message><source> or </source><translation> 或 </translation></message>
<message><source> s</source><comment>after a number of seconds</comment><translation> 秒</translation></message>
<message><source> so far</source><translation>到目前为止，</translation></message>
<message><source> unattended</source><translation> 无人值守</translation></message>
<message><source> working hours</source><translation> 个工作小时</translation></message>
<message><source>"As late as possible" was left out, so these may be planned early</source><translation>“越晚越好”未导入，以下工序可能被提前安排</translation></message>
<message><source>"Finish no earlier than" became "not before", one duration earlier</source><translation>“不得早于…完成”已改为“最早开始”，即该日期减去工期</translation></message>
<message><source>"Must finish on" became a due date, so these may finish earlier</source><translation>“必须完成于”已改为交期，以下工序可能更早完成</translation></message>
<message><source>"Must start on" became "not before", so these may start later</source><translation>“必须开始于”已改为“最早开始”，以下工序可能更晚开始</translation></message>
<message><source>"Start no later than" became a due date, one duration later</source><translation>“不得晚于…开始”已改为交期，即该日期加上工期</translation></message>
<message><source>"version": expected {wanted}, found {found!r:.40}.</source><translation>"version"：应为 {wanted}，实际为 {found!r:.40}。</translation></message>
<message><source>"{key}" is null; give it a value or leave it out</source><translation>"{key}" 为 null；请给它一个值，或者删去它</translation></message>
<message><source>&amp;A day is</source><translation>一天按(&amp;A)</translation></message>
<message><source>&amp;About Shiftwright</source><translation>关于 Shiftwright(&amp;A)</translation></message>
<message><source>&amp;Add task</source><translation>添加工序(&amp;A)</translation></message>
<message><source>&amp;Advanced…</source><translation>高级(&amp;A)…</translation></message>
<message><source>&amp;Apply to the plan</source><translation>应用到计划(&amp;A)</translation></message>
<message><source>&amp;Based on</source><translation>参照班次(&amp;B)</translation></message>
<message><source>&amp;Build</source><translation>台次(&amp;B)</translation></message>
<message><source>&amp;Choose another plan</source><translation>另选方案(&amp;C)</translation></message>
<message><source>&amp;Close plan</source><translation>关闭计划(&amp;C)</translation></message>
<message><source>&amp;Colours</source><translation>配色(&amp;C)</translation></message>
<message><source>&amp;Copy</source><translation>复制(&amp;C)</translation></message>
<message><source>&amp;Dark</source><translation>深色(&amp;D)</translation></message>
<message><source>&amp;Date</source><translation>日期(&amp;D)</translation></message>
<message><source>&amp;Dates such as 05/01/2027</source><translation>形如 05/01/2027 的日期(&amp;D)</translation></message>
<message><source>&amp;Day</source><translation>日期(&amp;D)</translation></message>
<message><source>&amp;Delete</source><translation>删除(&amp;D)</translation></message>
<message><source>&amp;Delete {one}</source><translation>删除{one}(&amp;D)</translation></message>
<message><source>&amp;Earliest possible</source><translation>尽可能早(&amp;E)</translation></message>
<message><source>&amp;Edit</source><translation>编辑(&amp;E)</translation></message>
<message><source>&amp;Export</source><translation>导出(&amp;E)</translation></message>
<message><source>&amp;File</source><translation>文件(&amp;F)</translation></message>
<message><source>&amp;Fill in what is missing</source><translation>补全缺项(&amp;F)</translation></message>
<message><source>&amp;Find</source><translation>查找(&amp;F)</translation></message>
<message><source>&amp;Fit</source><translation>分页(&amp;F)</translation></message>
<message><source>&amp;For</source><translation>范围(&amp;F)</translation></message>
<message><source>&amp;From</source><translation>从(&amp;F)</translation></message>
<message><source>&amp;Goal</source><translation>目标(&amp;G)</translation></message>
<message><source>&amp;Grade</source><translation>等级(&amp;G)</translation></message>
<message><source>&amp;Group</source><translation>组合(&amp;G)</translation></message>
<message><source>&amp;Headings in row</source><translation>表头所在行(&amp;H)</translation></message>
<message><source>&amp;Help</source><translation>帮助(&amp;H)</translation></message>
<message><source>&amp;How many</source><translation>数量(&amp;H)</translation></message>
<message><source>&amp;Import</source><translation>导入(&amp;I)</translation></message>
<message><source>&amp;Import…</source><translation>导入(&amp;I)…</translation></message>
<message><source>&amp;Insert task above</source><translation>在上方插入工序(&amp;I)</translation></message>
<message><source>&amp;Keep as scenario</source><translation>存为情景(&amp;K)</translation></message>
<message><source>&amp;Lag</source><translation>时距(&amp;L)</translation></message>
<message><source>&amp;Language (语言)</source><translation>语言 / Language(&amp;L)</translation></message>
<message><source>&amp;Light</source><translation>浅色(&amp;L)</translation></message>
<message><source>&amp;Limit for each</source><translation>每台次时限(&amp;L)</translation></message>
<message><source>&amp;Link</source><translation>连接(&amp;L)</translation></message>
<message><source>&amp;MS Project XML…</source><translation>MS Project XML(&amp;M)…</translation></message>
<message><source>&amp;Manual</source><translation>手册(&amp;M)</translation></message>
<message><source>&amp;Method</source><translation>算法(&amp;M)</translation></message>
<message><source>&amp;Model</source><translation>型号(&amp;M)</translation></message>
<message><source>&amp;Name</source><translation>名称(&amp;N)</translation></message>
<message><source>&amp;Never</source><translation>不中断(&amp;N)</translation></message>
<message><source>&amp;New name</source><translation>新名称(&amp;N)</translation></message>
<message><source>&amp;New plan</source><translation>新建计划(&amp;N)</translation></message>
<message><source>&amp;Next tab</source><translation>下一个选项卡(&amp;N)</translation></message>
<message><source>&amp;Next table</source><translation>下一个表(&amp;N)</translation></message>
<message><source>&amp;Once</source><translation>一次(&amp;O)</translation></message>
<message><source>&amp;Open…</source><translation>打开(&amp;O)…</translation></message>
<message><source>&amp;Outages</source><translation>停用(&amp;O)</translation></message>
<message><source>&amp;Paste</source><translation>粘贴(&amp;P)</translation></message>
<message><source>&amp;Print training plans…</source><translation>打印培训方案(&amp;P)…</translation></message>
<message><source>&amp;Print…</source><translation>打印(&amp;P)…</translation></message>
<message><source>&amp;Quit</source><translation>退出(&amp;Q)</translation></message>
<message><source>&amp;Rate per hour</source><translation>时薪(&amp;R)</translation></message>
<message><source>&amp;Rename model…</source><translation>重命名型号(&amp;R)…</translation></message>
<message><source>&amp;Save</source><translation>保存(&amp;S)</translation></message>
<message><source>&amp;Seed</source><translation>随机种子(&amp;S)</translation></message>
<message><source>&amp;Sheet</source><translation>工作表(&amp;S)</translation></message>
<message><source>&amp;Skill</source><translation>工种(&amp;S)</translation></message>
<message><source>&amp;Solve</source><translation>求解(&amp;S)</translation></message>
<message><source>&amp;Start</source><translation>开始(&amp;S)</translation></message>
<message><source>&amp;Time limit</source><translation>时间上限(&amp;T)</translation></message>
<message><source>&amp;To</source><translation>到(&amp;T)</translation></message>
<message><source>&amp;Trade</source><translation>工种(&amp;T)</translation></message>
<message><source>&amp;Try again</source><translation>重试(&amp;T)</translation></message>
<message><source>&amp;Type</source><translation>类型(&amp;T)</translation></message>
<message><source>&amp;Use this crew</source><translation>采用此定员(&amp;U)</translation></message>
<message><source>&amp;Use this plan</source><translation>采用此方案(&amp;U)</translation></message>
<message><source>&amp;View</source><translation>视图(&amp;V)</translation></message>
<message><source>&amp;Weight of time</source><translation>时间的权重(&amp;W)</translation></message>
<message><source>&amp;{page}</source><translation>{page}(&amp;P)</translation></message>
<message><source>(left out {text})</source><translation>（未导入 {text}）</translation></message>
<message><source>({count} more)</source><translation>（另有 {count} 道）</translation></message>
<message><source>, </source><comment>between clauses</comment><translation>，</translation></message>
<message><source>, </source><comment>between names</comment><translation>、</translation></message>
<message><source>, a holiday</source><translation>，节假日</translation></message>
<message><source>, and </source><translation>，而且</translation></message>
<message><source>, lag {lag}</source><translation>，时距 {lag}</translation></message>
<message><source>, lag {lag} on the clock</source><translation>，时距 {lag}（自然时间）</translation></message>
<message><source>, part {part} of {count}</source><translation>，第 {part}/{count} 段</translation></message>
<message><source>, {missed} late</source><translation>，延误 {missed}</translation></message>
<message><source>--date-order dmy or mdy</source><translation>--date-order dmy 或 mdy</translation></message>
<message><source>--decimal point or comma</source><translation>--decimal point 或 comma</translation></message>
<message><source>--encoding, such as --encoding cp1252</source><translation>--encoding，例如 --encoding gb18030</translation></message>
<message><source>--sheet NAME</source><translation>--sheet 名称</translation></message>
<message><source>--unit min, h or d</source><translation>--unit min、h 或 d</translation></message>
<message><source>. Too many rows to read: print it on more pages.</source><translation>。行数太多，难以看清：请分多页打印。</translation></message>
<message><source>12-hour continuous</source><translation>12 小时两班倒</translation></message>
<message><source>2 Fitter, Inspector (Senior)</source><translation>2 钳工, 检验员 (高级)</translation></message>
<message><source>2027-01-05 to 2027-01-08</source><translation>2027-01-05 至 2027-01-08</translation></message>
<message><source>: all {count}</source><translation>：全部 {count} 台</translation></message>
<message><source>: it follows {task}</source><translation>：它在{task}之后</translation></message>
<message><source>: it follows {task}, which is pinned to {start}</source><translation>：它在{task}之后，而后者锁定在 {start}</translation></message>
<message><source>: one of {count}</source><translation>：{count} 台中的一台</translation></message>
<message><source>; Enter goes to the next</source><translation>；按 Enter 转到下一项</translation></message>
<message><source>A 1 h task takes</source><translation>1 小时工序的用时</translation></message>
<message><source>A break must be shorter than a day.</source><translation>工间休息必须短于一天。</translation></message>
<message><source>A build is made of tasks. Enter them on the Tasks page first.</source><translation>台次由工序组成。请先在“工序”页输入工序。</translation></message>
<message><source>A build needs a limit above zero, such as 56 h.</source><translation>台次的时限必须大于零，例如 56 小时。</translation></message>
<message><source>A build that begins {start} must end by {end}.</source><translation>从 {start} 开始的台次必须在 {end} 之前结束。</translation></message>
<message><source>A calendar of shifts needs a schedule. Solve the plan first.</source><translation>导出班次日历需要排程。请先求解。</translation></message>
<message><source>A change here applies to all of them.</source><translation>在此所做的修改适用于所有选中的工序。</translation></message>
<message><source>A copy of the whole plan and its schedule, kept in the plan's file. Later edits leave it as it is.</source><translation>整个计划及其排程的副本，保存在计划文件中。之后的修改不会影响它。</translation></message>
<message><source>A copy of unsaved work was found, but it is damaged. It is kept as {path}</source><translation>找到一份未保存工作的副本，但已损坏。它保留在 {path}</translation></message>
<message><source>A crew is sized for the whole plan, so this goal can neither replan nor keep steady.</source><translation>定员是针对整个计划测算的，因此这个目标既不能重排，也不能保持原排程。</translation></message>
<message><source>A crew of mixed grades works at</source><translation>等级不一的班组，速度按</translation></message>
<message><source>A date and time</source><translation>日期和时间</translation></message>
<message><source>A date without a time means the end of that day.</source><translation>只写日期不写时刻，表示到当天结束。</translation></message>
<message><source>A day to a page</source><translation>每页一天</translation></message>
<message><source>A due date or last day without a time was read as the end of that day.</source><translation>不带时刻的交期或最后一天按当天结束时计。</translation></message>
<message><source>A fixed day cannot be kept: {message}</source><translation>有固定的日子无法满足：{message}</translation></message>
<message><source>A grade's name needs a letter in it, so that it is not taken for a level.</source><translation>等级名称中要有文字，以免被当作级别数字。</translation></message>
<message><source>A link from a summary's start, or to its finish, now holds for each of its first or last tasks, which is stricter</source><translation>从摘要任务的开始引出或指向其完成的逻辑关系，现适用于它的每道首工序或末工序，比原来更严格</translation></message>
<message><source>A link leads from {source} to {target}, but there is no task “{gone}”.</source><translation>有一条从{source}到{target}的逻辑关系，但没有工序“{gone}”。</translation></message>
<message><source>A machine is down</source><translation>设备故障</translation></message>
<message><source>A machine is down…</source><translation>设备故障…</translation></message>
<message><source>A model is a product: the tasks that one build of it takes. Type a name to make a new model.</source><translation>型号即产品：生产一个台次所需的那些工序。输入名称即可新建型号。</translation></message>
<message><source>A new plan with these people, equipment and shifts, and no tasks.</source><translation>新计划沿用这些人员、设备和班次，但没有工序。</translation></message>
<message><source>A person has the highest grade whose threshold their efficiency reaches.</source><translation>一个人的等级，是其效率已达到门槛的最高等级。</translation></message>
<message><source>A plan needs a start. Type one such as 5 Jan 06:00.</source><translation>计划必须有开始时间。请输入，例如 1月5日 06:00。</translation></message>
<message><source>A plan that was saved earlier</source><translation>以前保存的计划</translation></message>
<message><source>A schedule for the goal “{goal}” must hold "{key}".</source><translation>目标为“{goal}”的排程必须含有 "{key}"。</translation></message>
<message><source>A schedule for the goal “{goal}” must not hold "{key}".</source><translation>目标为“{goal}”的排程不能含有 "{key}"。</translation></message>
<message><source>A schedule of stand-ins or of a training programme cannot be replanned. Solve it anew.</source><translation>按假定人员或培训大纲得出的排程不能重排。请重新求解。</translation></message>
<message><source>A search ends sooner if nothing better can exist.</source><translation>若已不可能更优，搜索会提前结束。</translation></message>
<message><source>A shift must end after it begins.</source><translation>班次的结束必须晚于开始。</translation></message>
<message><source>A shift of {length}, open to everyone who may work {shift}.</source><translation>一个 {length}的班次，可上{shift}的人都可以上。</translation></message>
<message><source>A shift of {length}, which people can work instead of {shift}.</source><translation>一个 {length}的班次，人员可以上它来代替{shift}。</translation></message>
<message><source>A shift of {length}.</source><translation>一个 {length}的班次。</translation></message>
<message><source>A short code for the task. Links follow if you change it.</source><translation>工序的简短代号。修改后逻辑关系会随之更新。</translation></message>
<message><source>A task needs a duration. Type 0 for a milestone.</source><translation>工序必须有工期。里程碑请输入 0。</translation></message>
<message><source>A task needs an ID.</source><translation>工序必须有编号。</translation></message>
<message><source>A task needs {count:,} × “{skill}”; the limit is {limit:,}.</source><translation>有工序需要 {count:,} × “{skill}”，上限为 {limit:,}。</translation></message>
<message><source>A task takes its duration times the time factor of the grade that does it.</source><translation>工序的用时等于工期乘以执行者等级的时间系数。</translation></message>
<message><source>A task that needs a grade may be done by that level or any higher one.</source><translation>要求某等级的工序，可由该级别或更高级别的人来做。</translation></message>
<message><source>A task's duration is multiplied by this: 1.2 is slower, 0.9 is quicker.</source><translation>工序的工期要乘以它：1.2 表示较慢，0.9 表示较快。</translation></message>
<message><source>A trade or licence, such as Electrician</source><translation>工种或资质，例如：电工</translation></message>
<message><source>A training programme cannot be replanned. Mark its finished builds and solve it again.</source><translation>培训大纲不能重排。请标记已完成的台次，然后重新求解。</translation></message>
<message><source>A wait between the two, such as 30m. Below zero, they may overlap.</source><translation>两者之间的等待时间，例如 30分。小于零表示可以搭接。</translation></message>
<message><source>A week to a page</source><translation>每页一周</translation></message>
<message><source>About Shiftwright</source><translation>关于 Shiftwright</translation></message>
<message><source>Absences</source><translation>缺勤</translation></message>
<message><source>Absent</source><translation>缺勤</translation></message>
<message><source>Absent {spans}</source><translation>缺勤 {spans}</translation></message>
<message><source>Accept</source><translation>采用</translation></message>
<message><source>Access platform</source><comment>example</comment><translation>工作平台</translation></message>
<message><source>Ada Nowak</source><comment>example</comment><translation>罗爱达</translation></message>
<message><source>Add</source><translation>添加</translation></message>
<message><source>Add &amp;break</source><translation>添加工间休息(&amp;B)</translation></message>
<message><source>Add &amp;builds…</source><translation>添加台次(&amp;B)…</translation></message>
<message><source>Add &amp;grade</source><translation>添加等级(&amp;G)</translation></message>
<message><source>Add &amp;overtime…</source><translation>添加加班(&amp;O)…</translation></message>
<message><source>Add &amp;several…</source><translation>批量添加(&amp;S)…</translation></message>
<message><source>Add &amp;shift</source><translation>添加班次(&amp;S)</translation></message>
<message><source>Add a task</source><translation>添加工序</translation></message>
<message><source>Add a task below this one</source><translation>在此工序下方添加工序</translation></message>
<message><source>Add a task, then drag from its dot to add the next.</source><translation>先添加一道工序，再从它的圆点拖出下一道。</translation></message>
<message><source>Add a trade, such as 2 Fitter</source><translation>添加工种，例如 2 钳工</translation></message>
<message><source>Add builds</source><translation>添加台次</translation></message>
<message><source>Add builds…</source><translation>添加台次…</translation></message>
<message><source>Add e&amp;quipment</source><translation>添加设备(&amp;Q)</translation></message>
<message><source>Add equipment, such as Crane</source><translation>添加设备，例如吊车</translation></message>
<message><source>Add holiday</source><translation>添加节假日</translation></message>
<message><source>Add overtime</source><translation>添加加班</translation></message>
<message><source>Add overtime or a working Saturday for one date</source><translation>为某一天添加加班或周六上班</translation></message>
<message><source>Add p&amp;erson</source><translation>添加人员(&amp;E)</translation></message>
<message><source>Add people</source><translation>添加人员</translation></message>
<message><source>Add people and skills on the People page.</source><translation>请在“人员”页添加人员和工种。</translation></message>
<message><source>Add people with the same skill and grade in one step</source><translation>一次添加多名工种和等级相同的人员</translation></message>
<message><source>Add people, and their shifts and work will show here.</source><translation>添加人员后，他们的班次和工作会显示在这里。</translation></message>
<message><source>Add predecessor</source><translation>添加紧前工序</translation></message>
<message><source>Add s&amp;kill…</source><translation>添加工种(&amp;K)…</translation></message>
<message><source>Add several people</source><translation>批量添加人员</translation></message>
<message><source>Add skill</source><translation>添加工种</translation></message>
<message><source>Add some tasks first.</source><translation>请先添加一些工序。</translation></message>
<message><source>Add successor</source><translation>添加紧后工序</translation></message>
<message><source>Add tar&amp;get</source><translation>添加目标(&amp;G)</translation></message>
<message><source>Add target</source><translation>添加目标</translation></message>
<message><source>Add task</source><translation>添加工序</translation></message>
<message><source>Add tasks on the Tasks page and people on the People page, then press Solve.</source><translation>请在“工序”页添加工序、在“人员”页添加人员，然后按“求解”。</translation></message>
<message><source>Add the builds to come, then solve.</source><translation>请添加今后的台次，然后求解。</translation></message>
<message><source>Add the missing people and machines to the plan. Nobody is removed.</source><translation>把缺少的人员和设备加入计划。不会删除任何人。</translation></message>
<message><source>Add {missing}</source><translation>需增 {missing}</translation></message>
<message><source>Add {missing}, {spare} spare</source><translation>需增 {missing}，富余 {spare}</translation></message>
<message numerus="yes"><source>Add {n} builds</source><translation><numerusform>添加 {n} 个台次</numerusform></translation></message>
<message><source>Added {crew}.</source><translation>已添加 {crew}。</translation></message>
<message><source>Additions</source><translation>增加项</translation></message>
<message><source>Adds {people}, and the new skill {skill}.</source><translation>将添加{people}，以及新工种{skill}。</translation></message>
<message><source>Adds {people}.</source><translation>将添加{people}。</translation></message>
<message><source>Add…</source><translation>添加…</translation></message>
<message><source>Adjust doors and mirrors</source><comment>example</comment><translation>调整车门和后视镜</translation></message>
<message><source>Advanced</source><translation>高级</translation></message>
<message><source>After build</source><translation>已完成台次</translation></message>
<message><source>After build {number}</source><translation>第 {number} 台次后</translation></message>
<message><source>After you have corrected the file and saved it</source><translation>在更正并保存文件之后使用</translation></message>
<message><source>Against the baseline “{baseline}”. {summary}</source><translation>与基准“{baseline}”相比。{summary}</translation></message>
<message><source>Aiko Watanabe</source><comment>example</comment><translation>魏爱华</translation></message>
<message><source>Aircraft arrives</source><comment>example</comment><translation>飞机进场</translation></message>
<message><source>Airframe</source><comment>example</comment><translation>机体</translation></message>
<message><source>Align the floor grid in the jig</source><comment>example</comment><translation>地板格栅在钻模中找正</translation></message>
<message><source>Align the left fitting in the jig</source><comment>example</comment><translation>左接头在钻模中找正</translation></message>
<message><source>Align the photocells</source><comment>example</comment><translation>校正光电开关</translation></message>
<message><source>Align the right fitting in the jig</source><comment>example</comment><translation>右接头在钻模中找正</translation></message>
<message><source>Align the steering</source><comment>example</comment><translation>转向定位</translation></message>
<message><source>All cores</source><translation>所有核心</translation></message>
<message><source>All days</source><translation>所有日期</translation></message>
<message><source>All files</source><translation>所有文件</translation></message>
<message><source>All on one page</source><translation>全部在一页</translation></message>
<message><source>All shifts</source><translation>所有班次</translation></message>
<message><source>All tasks</source><translation>全部工序</translation></message>
<message><source>All the cells are empty.</source><translation>所有单元格都是空的。</translation></message>
<message><source>All trades</source><translation>所有工种</translation></message>
<message><source>All weeks</source><translation>所有周</translation></message>
<message><source>All work must be finished by then.</source><translation>所有工作都必须在此之前完成。</translation></message>
<message><source>All {tasks}</source><translation>全部 {tasks}</translation></message>
<message><source>Allow a handover or more interruptions</source><translation>请允许交接或更多次中断</translation></message>
<message><source>Allow a handover, or split it</source><translation>请允许交接，或把它拆开</translation></message>
<message><source>Allow interruptions</source><translation>允许中断</translation></message>
<message><source>Allow interruptions…</source><translation>允许中断…</translation></message>
<message><source>Allow more time under Advanced, or look for too few people or shifts.</source><translation>请在“高级”中增加时间，或检查人员或班次是否太少。</translation></message>
<message><source>Already</source><translation>已达标</translation></message>
<message><source>Already linked</source><translation>已经连接</translation></message>
<message><source>Also left out</source><translation>同样未导入</translation></message>
<message><source>Alternative {holder} is as good as alternative {number} on both {key} and {other_key}.</source><translation>方案 {holder} 在 {key} 和 {other_key} 上都不差于方案 {number}。</translation></message>
<message><source>Amara Diallo</source><comment>example</comment><translation>丁安</translation></message>
<message><source>Among the allowed shifts of {those}.</source><translation>这是 {those}可上的班次之一。</translation></message>
<message><source>An absence of {person}</source><translation>{person}的一次缺勤</translation></message>
<message><source>An efficiency must be above 0%. At 50%, work takes twice its duration.</source><translation>效率必须大于 0%。效率为 50% 时，用时是工期的两倍。</translation></message>
<message><source>An efficiency sets the person's pace for every goal, in place of their grade's time factor.</source><translation>一旦填写效率，所有求解目标都以它作为此人的速度，不再用等级的时间系数。</translation></message>
<message><source>An extra shift each working day: {hours}</source><translation>每个工作日加开一个班次：{hours}</translation></message>
<message><source>An extra shift: {shift} on {day}</source><translation>加开一个班次：{day} {shift}</translation></message>
<message><source>An interrupted task is put aside to free its people for something more urgent, and goes on later, perhaps with another crew. Solve does that only where it gains something. A handover at a shift's end does not count.</source><translation>中断是指把一道工序暂时放下，腾出人员去做更紧急的事，之后再继续，可能换一个班组。求解只在确有收益时才这样做。班次结束时的交接不算中断。</translation></message>
<message><source>An outage of “{item}”</source><translation>“{item}”的一次停用</translation></message>
<message><source>An outage of “{skill}”</source><translation>“{skill}”的一次停用</translation></message>
<message><source>And {count} more.</source><translation>另有 {count} 项。</translation></message>
<message><source>Anna Kovač</source><comment>example</comment><translation>高安娜</translation></message>
<message><source>Another seed makes the search take other turns.</source><translation>换一个种子，搜索会走不同的路径。</translation></message>
<message><source>Another task already has the ID “{task_id}”.</source><translation>已有另一道工序使用编号“{task_id}”。</translation></message>
<message><source>Any</source><translation>不限</translation></message>
<message><source>Any day</source><translation>任意一天</translation></message>
<message><source>Any grade</source><translation>等级不限</translation></message>
<message><source>Any length</source><translation>长短不限</translation></message>
<message><source>Any plan needs {builds} or more.</source><translation>任何方案都至少需要 {builds}。</translation></message>
<message><source>Any text, different for each task</source><translation>任意文字，每道工序各不相同</translation></message>
<message><source>Any time</source><translation>不限</translation></message>
<message><source>Anyone</source><translation>任何人</translation></message>
<message><source>Apply</source><translation>应用</translation></message>
<message><source>Apply what would help</source><translation>应用最有效的增加项</translation></message>
<message><source>Apprentice</source><comment>example</comment><translation>学徒</translation></message>
<message><source>Arabic</source><translation>阿拉伯文</translation></message>
<message><source>Arjun Nair</source><comment>example</comment><translation>聂俊</translation></message>
<message><source>Around {centre}</source><translation>{centre}前后</translation></message>
<message><source>Arrival</source><comment>example</comment><translation>进站</translation></message>
<message><source>As the &amp;system</source><translation>跟随系统(&amp;S)</translation></message>
<message><source>As the file shows</source><translation>按文件所示</translation></message>
<message><source>As the goal needs</source><translation>按目标需要</translation></message>
<message><source>As things stand</source><translation>目前情况</translation></message>
<message><source>As {role}</source><translation>担任{role}</translation></message>
<message><source>Assembly line station (made-up example)</source><comment>example</comment><translation>装配线站位（虚构示例）</translation></message>
<message><source>Assignment {text}</source><translation>分配 {text}</translation></message>
<message><source>Assignments of resources that are not in the file were left out</source><translation>文件中不存在的资源，其分配未导入</translation></message>
<message><source>Assignments to summary tasks were left out</source><translation>对摘要任务的分配未导入</translation></message>
<message><source>At 100%, a task takes its duration; at 50%, twice as long.</source><translation>效率为 100% 时，用时等于工期；为 50% 时是两倍。</translation></message>
<message><source>At a learning rate of 0.3, twice the experience makes someone 23% faster; at 0.5, 41% faster.</source><translation>学习率为 0.3 时，经验翻倍可快 23%；为 0.5 时可快 41%。</translation></message>
<message><source>At most {busy} busy and {on_duty} on duty</source><translation>最多 {busy} 人作业，{on_duty} 人当班</translation></message>
<message><source>At the earliest, “{target}” can finish {when} “{source}” finishes.</source><translation>“{target}”最早可在“{source}”完成{when}完成。</translation></message>
<message><source>At the earliest, “{target}” can finish {when} “{source}” starts.</source><translation>“{target}”最早可在“{source}”开始{when}完成。</translation></message>
<message><source>At the earliest, “{target}” can start {when} “{source}” finishes.</source><translation>“{target}”最早可在“{source}”完成{when}开始。</translation></message>
<message><source>At the earliest, “{target}” can start {when} “{source}” starts.</source><translation>“{target}”最早可在“{source}”开始{when}开始。</translation></message>
<message><source>At work</source><translation>在岗</translation></message>
<message><source>Available</source><translation>可用</translation></message>
<message><source>Avionics</source><comment>example</comment><translation>航电</translation></message>
<message><source>Away</source><translation>不在岗</translation></message>
<message><source>Away until</source><translation>离岗至</translation></message>
<message><source>Back</source><translation>后退</translation></message>
<message><source>Back in service</source><comment>example</comment><translation>恢复运营</translation></message>
<message><source>Back to plan order</source><translation>恢复计划顺序</translation></message>
<message><source>Balanced</source><translation>均衡</translation></message>
<message><source>Baseline</source><translation>基准</translation></message>
<message><source>Baselines and linked projects were left out</source><translation>基准和关联的项目未导入</translation></message>
<message><source>Baselines were left out</source><translation>基准未导入</translation></message>
<message><source>Before: {before}, until {end}</source><translation>上一段：{before}，至 {end}</translation></message>
<message><source>Begin a new row in its first column, {column}.</source><translation>新的一行请从第一列“{column}”开始输入。</translation></message>
<message><source>Ben Osei</source><comment>example</comment><translation>欧斌</translation></message>
<message><source>Best so far. {answer}</source><translation>目前最佳。{answer}</translation></message>
<message><source>Beth Calloway</source><comment>example</comment><translation>柯蓓</translation></message>
<message><source>Bleed and test the brakes</source><comment>example</comment><translation>刹车排气并测试</translation></message>
<message><source>Bleed the brakes</source><comment>example</comment><translation>制动系统排气</translation></message>
<message><source>Blend out a dent in slat 3</source><comment>example</comment><translation>修磨 3 号缝翼凹坑</translation></message>
<message><source>Bodywork</source><comment>example</comment><translation>钣金</translation></message>
<message><source>Bolt and torque both fittings</source><comment>example</comment><translation>两侧接头装螺栓并定力</translation></message>
<message><source>Booked for the afternoon school run.</source><comment>example</comment><translation>下午要跑校车线路。</translation></message>
<message><source>Boom lift</source><comment>example</comment><translation>高空作业车</translation></message>
<message><source>Borescope</source><comment>example</comment><translation>孔探仪</translation></message>
<message><source>Borescope engine 1</source><comment>example</comment><translation>1 号发动机孔探</translation></message>
<message><source>Borescope engine 2</source><comment>example</comment><translation>2 号发动机孔探</translation></message>
<message><source>Both schedules</source><translation>两份排程</translation></message>
<message><source>Both sides together. Parts are on the pallet by the stores door.</source><comment>example</comment><translation>两侧同时做。零件在库房门口的托盘上。</translation></message>
<message><source>Bottling line overhaul (made-up example)</source><comment>example</comment><translation>灌装线大修（虚构示例）</translation></message>
<message><source>Brake rollers</source><comment>example</comment><translation>制动试验台</translation></message>
<message><source>Brakes and steering</source><comment>example</comment><translation>制动和转向</translation></message>
<message><source>Break at</source><translation>工间休息</translation></message>
<message><source>Breaks come every day and are for everyone.</source><translation>工间休息每天都有，适用于所有人。</translation></message>
<message><source>Breaks included.</source><translation>含工间休息。</translation></message>
<message numerus="yes"><source>Breaks {spans}</source><translation><numerusform>工间休息 {spans}</numerusform></translation></message>
<message><source>Build</source><translation>台次</translation></message>
<message><source>Build</source><comment>noun</comment><translation>台次</translation></message>
<message><source>Build 1 &amp;finished</source><translation>标记第 1 台次完成(&amp;F)</translation></message>
<message><source>Build 1 finished</source><translation>标记第 1 台次完成</translation></message>
<message><source>Build by build</source><translation>各台次情况</translation></message>
<message><source>Build finished</source><translation>台次完成</translation></message>
<message><source>Build {build} of {builds}</source><translation>第 {build} 台次，共 {builds} 个</translation></message>
<message><source>Build {number}</source><translation>第 {number} 台次</translation></message>
<message><source>Build {number} has a limit of {limit}, but the model “{model}” takes at least {least}, even with the fastest crews.</source><translation>第 {number} 台次的时限为 {limit}，但即使用最快的班组，型号“{model}”也至少需要 {least}。</translation></message>
<message><source>Build {number} is of the model “{model}”, but no task has that model.</source><translation>第 {number} 台次的型号是“{model}”，但没有工序属于该型号。</translation></message>
<message><source>Build {number} of {count}: {model}</source><translation>第 {number}/{count} 台次：{model}</translation></message>
<message><source>Build {number} runs {over} over its limit of {limit}.</source><translation>第 {number} 台次比时限 {limit}超出 {over}。</translation></message>
<message><source>Build {number}: {problem}</source><translation>第 {number} 台次：{problem}</translation></message>
<message><source>Builds</source><translation>台次</translation></message>
<message><source>Builds run one after another, in this order. People carry what they learn into the next one.</source><translation>各台次按此顺序依次进行。人员把学到的东西带入下一个台次。</translation></message>
<message><source>Builds until the targets are reached</source><translation>达标所需的台次数</translation></message>
<message><source>Bus 152 back in service</source><comment>example</comment><translation>152 号车恢复运营</translation></message>
<message><source>Bus 152: adhesive cures</source><comment>example</comment><translation>152 号车：胶粘剂固化</translation></message>
<message><source>Bus 152: adjust the centre doors</source><comment>example</comment><translation>152 号车：调整中门</translation></message>
<message><source>Bus 152: bond the new windscreen</source><comment>example</comment><translation>152 号车：粘接新风挡</translation></message>
<message><source>Bus 152: cut out the cracked windscreen</source><comment>example</comment><translation>152 号车：割下开裂的风挡</translation></message>
<message><source>Bus 152: final check</source><comment>example</comment><translation>152 号车：终检</translation></message>
<message><source>Bus 152: leak test and wash</source><comment>example</comment><translation>152 号车：淋雨试验并清洗</translation></message>
<message><source>Bus 152: repair the wheelchair ramp wiring</source><comment>example</comment><translation>152 号车：修理轮椅坡板线路</translation></message>
<message><source>Bus 152: replace a rear skirt panel</source><comment>example</comment><translation>152 号车：更换后裙板</translation></message>
<message><source>Bus 152: windscreen and doors</source><comment>example</comment><translation>152 号车：风挡和车门</translation></message>
<message><source>Bus 214 back in service</source><comment>example</comment><translation>214 号车恢复运营</translation></message>
<message><source>Bus 214: 60,000 km service</source><comment>example</comment><translation>214 号车：6 万公里保养</translation></message>
<message><source>Bus 214: change engine oil and filters</source><comment>example</comment><translation>214 号车：更换机油和滤清器</translation></message>
<message><source>Bus 214: change gearbox oil</source><comment>example</comment><translation>214 号车：更换变速箱油</translation></message>
<message><source>Bus 214: grease steering and prop shaft</source><comment>example</comment><translation>214 号车：润滑转向机构和传动轴</translation></message>
<message><source>Bus 214: read fault codes</source><comment>example</comment><translation>214 号车：读取故障码</translation></message>
<message><source>Bus 214: replace the air dryer cartridge</source><comment>example</comment><translation>214 号车：更换空气干燥罐</translation></message>
<message><source>Bus 214: road test</source><comment>example</comment><translation>214 号车：路试</translation></message>
<message><source>Bus 214: safety inspection</source><comment>example</comment><translation>214 号车：安全检查</translation></message>
<message><source>Bus 214: steam-clean the underside</source><comment>example</comment><translation>214 号车：蒸汽清洗底盘</translation></message>
<message><source>Bus 214: test batteries and alternator</source><comment>example</comment><translation>214 号车：检测蓄电池和发电机</translation></message>
<message><source>Bus 307 back in service</source><comment>example</comment><translation>307 号车恢复运营</translation></message>
<message><source>Bus 307: front brakes</source><comment>example</comment><translation>307 号车：前制动器</translation></message>
<message><source>Bus 307: refit wheels</source><comment>example</comment><translation>307 号车：装回车轮</translation></message>
<message><source>Bus 307: remove front wheels</source><comment>example</comment><translation>307 号车：拆前轮</translation></message>
<message><source>Bus 307: replace discs and pads</source><comment>example</comment><translation>307 号车：更换制动盘和制动片</translation></message>
<message><source>Bus 307: replace the ABS sensor</source><comment>example</comment><translation>307 号车：更换轮速传感器</translation></message>
<message><source>Bus 307: retorque wheel nuts</source><comment>example</comment><translation>307 号车：复紧车轮螺母</translation></message>
<message><source>Bus 307: roller brake test</source><comment>example</comment><translation>307 号车：台架制动试验</translation></message>
<message><source>Bus 421 back in service</source><comment>example</comment><translation>421 号车恢复运营</translation></message>
<message><source>Bus 421: overheating</source><comment>example</comment><translation>421 号车：过热</translation></message>
<message><source>Bus 421: pressure holds</source><comment>example</comment><translation>421 号车：保压</translation></message>
<message><source>Bus 421: refill and bleed the coolant</source><comment>example</comment><translation>421 号车：加注冷却液并排气</translation></message>
<message><source>Bus 421: replace the fan controller</source><comment>example</comment><translation>421 号车：更换风扇控制器</translation></message>
<message><source>Bus 421: replace the water pump</source><comment>example</comment><translation>421 号车：更换水泵</translation></message>
<message><source>Bus 421: road test</source><comment>example</comment><translation>421 号车：路试</translation></message>
<message><source>Bus 421: trace the coolant leak</source><comment>example</comment><translation>421 号车：查找冷却液泄漏</translation></message>
<message><source>Bus depot day shift (made-up example)</source><comment>example</comment><translation>公交车场白班（虚构示例）</translation></message>
<message><source>By equipment</source><translation>按设备</translation></message>
<message><source>By person</source><translation>按人员</translation></message>
<message><source>By task</source><translation>按工序</translation></message>
<message><source>By {heading}</source><translation>按{heading}</translation></message>
<message><source>CSV file</source><translation>CSV 文件</translation></message>
<message><source>Cab</source><comment>example</comment><translation>驾驶室</translation></message>
<message><source>Cabin</source><comment>example</comment><translation>客舱</translation></message>
<message><source>Cabin inspection</source><comment>example</comment><translation>客舱检查</translation></message>
<message><source>Calendar exceptions of an unknown kind were left out</source><translation>类型不明的日历例外未导入</translation></message>
<message><source>Calendars exported</source><translation>日历已导出</translation></message>
<message><source>Calibrate the flow meters</source><comment>example</comment><translation>校准流量计</translation></message>
<message><source>Calibrate the instruments</source><comment>example</comment><translation>校准仪表</translation></message>
<message><source>Callum Ward</source><comment>example</comment><translation>华凯</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancel keeps it until the next start.</source><translation>选“取消”会把它保留到下次启动。</translation></message>
<message><source>Capper</source><comment>example</comment><translation>旋盖机</translation></message>
<message><source>Carla Mendes</source><comment>example</comment><translation>孟嘉</translation></message>
<message><source>Central European</source><translation>中欧</translation></message>
<message><source>Chain hoist</source><comment>example</comment><translation>手拉葫芦</translation></message>
<message><source>Change</source><translation>变化</translation></message>
<message><source>Change</source><comment>in numbers</comment><translation>增减</translation></message>
<message><source>Change allowed shifts</source><translation>修改可上班次</translation></message>
<message><source>Change axle oils</source><comment>example</comment><translation>更换车桥油</translation></message>
<message><source>Change crew pace</source><translation>修改班组速度</translation></message>
<message><source>Change deadline</source><translation>修改截止时间</translation></message>
<message><source>Change in pay</source><translation>工资变化</translation></message>
<message><source>Change link</source><translation>修改逻辑关系</translation></message>
<message><source>Change oil and fuel filters</source><comment>example</comment><translation>更换机油和燃油滤清器</translation></message>
<message><source>Change pay</source><translation>修改计薪方式</translation></message>
<message><source>Change resting until</source><translation>修改休息结束时间</translation></message>
<message><source>Change shift days</source><translation>修改上班日</translation></message>
<message><source>Change the gearbox filter</source><comment>example</comment><translation>更换变速箱滤清器</translation></message>
<message><source>Change the main batteries</source><comment>example</comment><translation>更换主电瓶</translation></message>
<message><source>Change two gear motors</source><comment>example</comment><translation>更换两台减速电机</translation></message>
<message><source>Change {title}</source><translation>修改{title}</translation></message>
<message><source>Changes</source><translation>变更</translation></message>
<message><source>Changes to {tasks} and {people}.</source><translation>涉及 {tasks}、{people}。</translation></message>
<message><source>Chart</source><translation>图表</translation></message>
<message><source>Cheaper</source><translation>更省</translation></message>
<message><source>Check control cable tensions</source><comment>example</comment><translation>检查操纵钢索张力</translation></message>
<message><source>Check oxygen masks and life vests</source><comment>example</comment><translation>检查氧气面罩和救生衣</translation></message>
<message><source>Check the box above each column, and correct it if needed.</source><translation>请检查每列上方的选项，必要时更正。</translation></message>
<message><source>Check the year of the plan's start on the Shifts page.</source><translation>请在“班次”页检查计划开始时间的年份。</translation></message>
<message><source>Checking…</source><translation>正在检查…</translation></message>
<message><source>Chloé Garnier</source><comment>example</comment><translation>葛晓蕾</translation></message>
<message><source>Clean and lubricate the fan blades</source><comment>example</comment><translation>清洁并润滑风扇叶片</translation></message>
<message><source>Clean and tighten the main panel</source><comment>example</comment><translation>清扫并紧固主控柜</translation></message>
<message><source>Clean the fuse box and earths</source><comment>example</comment><translation>清洁保险盒和搭铁点</translation></message>
<message><source>Clean the tank and change filters</source><comment>example</comment><translation>清洗油箱并更换滤芯</translation></message>
<message><source>Clean the valve bodies</source><comment>example</comment><translation>清洗阀体</translation></message>
<message><source>Clear</source><translation>清除</translation></message>
<message><source>Clear progress</source><translation>清除进度</translation></message>
<message><source>Clear progress of</source><translation>清除进度：</translation></message>
<message><source>Clear the cabin before connecting ground power.</source><comment>example</comment><translation>接地面电源前先清空座舱。</translation></message>
<message><source>Clear the fault memory</source><comment>example</comment><translation>清除故障存储</translation></message>
<message><source>Clear the platforms and unlock the carrier</source><comment>example</comment><translation>撤除平台并解锁托架</translation></message>
<message><source>Cleo Marsh</source><comment>example</comment><translation>马可</translation></message>
<message><source>Click a day to fix someone to a shift or a day off. Solve fills in the rest.</source><translation>单击某一天，可把某人固定为某个班次或休班。其余由求解填入。</translation></message>
<message><source>Click a day to see what that person does.</source><translation>单击某一天，可查看此人当天的工作。</translation></message>
<message><source>Click or drag over days</source><translation>单击或拖动选择日期</translation></message>
<message><source>Click to select the row, then drag to move it</source><translation>单击选中该行，再拖动可移动它</translation></message>
<message><source>Clock time from the start of the build, nights included. Type hours, or such as 2d 8h.</source><translation>从台次开始算起的自然时间，含夜间。请输入小时数，或如 2天8小时。</translation></message>
<message><source>Close</source><translation>关闭</translation></message>
<message><source>Close</source><comment>example</comment><translation>收尾</translation></message>
<message><source>Close access panels</source><comment>example</comment><translation>关闭接近盖板</translation></message>
<message><source>Close the fuel tanks</source><comment>example</comment><translation>封闭油箱</translation></message>
<message><source>Colm Nevin</source><comment>example</comment><translation>倪凯</translation></message>
<message><source>Column</source><translation>列</translation></message>
<message><source>Column lift</source><comment>example</comment><translation>立柱举升机</translation></message>
<message><source>Column {name} was read as how long each task takes, not shared among its people.</source><translation>{name} 列被读作每道工序的持续时间，而不是由多人分摊的工时。</translation></message>
<message><source>Columns</source><translation>列</translation></message>
<message><source>Columns and units are as you chose them last time for these headings.</source><translation>各列和单位沿用您上次为这些表头所做的选择。</translation></message>
<message><source>Comes after</source><translation>紧前工序</translation></message>
<message><source>Comes before</source><translation>紧后工序</translation></message>
<message><source>Comma: 1.234,5</source><translation>逗号：1.234,5</translation></message>
<message><source>Compare</source><translation>对比</translation></message>
<message><source>Compare &amp;later deadlines</source><translation>对比更晚的截止时间(&amp;L)</translation></message>
<message><source>Compare again</source><translation>重新对比</translation></message>
<message><source>Compare later deadlines</source><translation>对比更晚的截止时间</translation></message>
<message><source>Comparison</source><translation>对比</translation></message>
<message><source>Confirm</source><translation>确认</translation></message>
<message><source>Confirm the work so far</source><translation>确认至今的工作</translation></message>
<message><source>Connect the wing box lines</source><comment>example</comment><translation>连接翼盒管路</translation></message>
<message><source>Connect the wing looms</source><comment>example</comment><translation>连接机翼线束</translation></message>
<message><source>Constraints without a date were left out</source><translation>没有日期的限制未导入</translation></message>
<message><source>Contents</source><translation>目录</translation></message>
<message><source>Continuity test</source><comment>example</comment><translation>导通测试</translation></message>
<message><source>Controls</source><comment>example</comment><translation>控制系统</translation></message>
<message><source>Conveyors</source><comment>example</comment><translation>输送机</translation></message>
<message><source>Cost</source><translation>成本</translation></message>
<message><source>Cost by {heading}</source><translation>按{heading}统计的成本</translation></message>
<message><source>Cost least</source><translation>最低成本</translation></message>
<message><source>Cost of each build</source><translation>各台次的成本</translation></message>
<message><source>Cost of one working hour.</source><translation>每个工作小时的成本。</translation></message>
<message><source>Costs</source><translation>成本</translation></message>
<message><source>Could be sooner</source><translation>还可能提前</translation></message>
<message><source>Counted from</source><translation>起算日期</translation></message>
<message><source>Crack-test the gear fittings</source><comment>example</comment><translation>起落架接头探伤</translation></message>
<message><source>Crane</source><translation>吊车</translation></message>
<message><source>Cranes, bays and zones that the task holds</source><translation>该工序占用的吊车、工位和作业区</translation></message>
<message><source>Create</source><translation>创建</translation></message>
<message><source>Create a &amp;crew for the trades that nobody holds: {menu}</source><translation>为无人具备的工种创建人员(&amp;C)：{menu}</translation></message>
<message><source>Crew</source><translation>所需人员</translation></message>
<message><source>Crew size</source><translation>定员</translation></message>
<message><source>Crews of summary rows were left out</source><translation>汇总行的所需人员未导入</translation></message>
<message><source>Critical path</source><translation>关键路径</translation></message>
<message><source>Critical path by links alone: {minutes}</source><translation>仅按逻辑关系计的关键路径：{minutes}</translation></message>
<message><source>Cu&amp;t</source><translation>剪切(&amp;T)</translation></message>
<message><source>Cure the wing sealant</source><comment>example</comment><translation>机翼密封胶固化</translation></message>
<message><source>Custom fields were left out</source><translation>自定义字段未导入</translation></message>
<message><source>Cut out corrosion under the galley</source><comment>example</comment><translation>切除厨房下方的腐蚀</translation></message>
<message><source>Cut out the old product pipe</source><comment>example</comment><translation>切除旧料管</translation></message>
<message><source>Cyrillic</source><translation>西里尔文</translation></message>
<message><source>D&amp;uplicate</source><translation>创建副本(&amp;U)</translation></message>
<message><source>Dan Lindqvist</source><comment>example</comment><translation>林大伟</translation></message>
<message><source>Date</source><translation>日期</translation></message>
<message><source>Day</source><comment>example</comment><translation>白班</translation></message>
<message><source>Day</source><comment>shift</comment><translation>白班</translation></message>
<message><source>Day first: 5 January</source><translation>日在前：1月5日</translation></message>
<message><source>Day off</source><translation>休班</translation></message>
<message><source>Day work</source><translation>常日班</translation></message>
<message><source>Days</source><translation>上班日</translation></message>
<message><source>Days</source><comment>unit</comment><translation>天</translation></message>
<message><source>Deadline</source><translation>截止时间</translation></message>
<message><source>Deadline {moment}</source><translation>截止时间 {moment}</translation></message>
<message><source>Deburr and seal the floor joints</source><comment>example</comment><translation>地板接头去毛刺并密封</translation></message>
<message><source>Decimal &amp;mark</source><translation>小数点(&amp;M)</translation></message>
<message><source>Defuel and drain the tanks</source><comment>example</comment><translation>抽油并放净油箱</translation></message>
<message><source>Delete</source><translation>删除</translation></message>
<message><source>Delete and keep the order</source><translation>删除并保持先后顺序</translation></message>
<message><source>Delete scenario</source><translation>删除情景</translation></message>
<message><source>Delete tasks</source><translation>删除工序</translation></message>
<message><source>Delete the selected rows</source><translation>删除选中的行</translation></message>
<message><source>Delete the tasks</source><translation>删除这些工序</translation></message>
<message><source>Delete {links}</source><translation>删除 {links}</translation></message>
<message><source>Delete {names}?</source><translation>要删除{names}吗？</translation></message>
<message><source>Delete {what}</source><translation>删除{what}</translation></message>
<message><source>Delete {what}?&#10;</source><translation>要删除{what}吗？&#10;</translation></message>
<message><source>Dev Walia</source><comment>example</comment><translation>万德明</translation></message>
<message><source>Diagnostic laptop</source><comment>example</comment><translation>诊断电脑</translation></message>
<message><source>Discard</source><translation>丢弃</translation></message>
<message><source>Does it run on the clock without people, as curing does?</source><translation>是否像固化那样无需人员、按自然时间进行？填“是”或“否”</translation></message>
<message><source>Don't save</source><translation>不保存</translation></message>
<message><source>Done</source><translation>完成</translation></message>
<message><source>Done by</source><translation>执行人</translation></message>
<message><source>Doors</source><comment>example</comment><translation>舱门</translation></message>
<message><source>Double-click to add overtime on this day.</source><translation>双击可在这一天添加加班。</translation></message>
<message><source>Double-click to change it; drag an end to re-attach it.</source><translation>双击可修改；拖动一端可改接。</translation></message>
<message><source>Double-click to set them.</source><translation>双击可设置。</translation></message>
<message><source>Down until</source><translation>停用至</translation></message>
<message><source>Drag from a task's dot to link it. Right-drag pans; Ctrl+wheel zooms.</source><translation>从工序的圆点拖出即可连接。右键拖动平移；Ctrl+滚轮缩放。</translation></message>
<message><source>Drag the shift or one of its edges; it changes on all its days.</source><translation>拖动班次或它的边缘；所有上班日都会随之改变。</translation></message>
<message><source>Drag to another task to link them</source><translation>拖到另一道工序上即可连接</translation></message>
<message><source>Drag to set the time</source><translation>拖动可设置时间</translation></message>
<message><source>Drag to the task that comes next, or to empty space for a new one.</source><translation>拖到紧后工序上，或拖到空白处新建一道。</translation></message>
<message><source>Drain oil and coolant</source><comment>example</comment><translation>放出机油和冷却液</translation></message>
<message><source>Drain the air tanks first.</source><comment>example</comment><translation>先排空储气筒。</translation></message>
<message><source>Drain the gearbox</source><comment>example</comment><translation>放出变速箱油</translation></message>
<message><source>Drain the hydraulic tank</source><comment>example</comment><translation>排空液压油箱</translation></message>
<message><source>Drawn by Shiftwright</source><translation>由 Shiftwright 绘制</translation></message>
<message><source>Drill and ream the left fitting</source><comment>example</comment><translation>左接头钻孔铰孔</translation></message>
<message><source>Drill and ream the right fitting</source><comment>example</comment><translation>右接头钻孔铰孔</translation></message>
<message><source>Drill the door surround</source><comment>example</comment><translation>门框制孔</translation></message>
<message><source>Drill the floor beam joints</source><comment>example</comment><translation>地板梁接头制孔</translation></message>
<message><source>Drill unit</source><comment>example</comment><translation>制孔单元</translation></message>
<message><source>Drilling jig</source><comment>example</comment><translation>钻模</translation></message>
<message><source>Drive in and chock</source><comment>example</comment><translation>驶入并塞好车轮</translation></message>
<message><source>Drop it</source><translation>丢弃</translation></message>
<message><source>Drop the recorded progress?</source><translation>要丢弃已记录的进度吗？</translation></message>
<message><source>Due</source><translation>交期</translation></message>
<message><source>Due by now but not marked: {tasks}.</source><translation>到现在应做却未标记的：{tasks}。</translation></message>
<message><source>Due to start or finish by now, and not marked so. Click for the next one.</source><translation>到现在本应开始或完成，却还没有标记。单击转到下一项。</translation></message>
<message><source>Due {due}</source><translation>交期 {due}</translation></message>
<message><source>Dup&amp;licate</source><translation>创建副本(&amp;L)</translation></message>
<message><source>Duplicate</source><translation>复制</translation></message>
<message numerus="yes"><source>Duplicate {n} targets</source><translation><numerusform>复制 {n} 个目标</numerusform></translation></message>
<message><source>Duplicate {tasks}</source><translation>复制 {tasks}</translation></message>
<message><source>Duration</source><translation>工期</translation></message>
<message><source>Duration (min)</source><translation>工期(分钟)</translation></message>
<message><source>Each build is shown as if it began at the plan's start.</source><translation>每个台次都按从计划开始时起算来显示。</translation></message>
<message><source>Each line is a short search for the soonest finish, which starts from your schedule. The time saved is measured against a search of the same length with nothing added.</source><translation>每一行都是从现有排程出发、以最早完工为目标的一次简短搜索。节省的时间是与什么都不增加、时长相同的搜索相比得出的。</translation></message>
<message><source>Each of these was read as one trade; put a comma between several</source><translation>以下各项均被读作一个工种；多个工种请用逗号分隔</translation></message>
<message><source>Each person's shifts as a c&amp;alendar…</source><translation>每人的班次导出为日历(&amp;A)…</translation></message>
<message><source>Each row is one person that you want to have, with the least grade in each skill.</source><translation>每行是您想要培养出的一个人，并注明各工种的最低等级。</translation></message>
<message><source>Each row is one person. For more of the same, use Duplicate.</source><translation>每行是一个人。要更多同样的人，请用“创建副本”。</translation></message>
<message><source>Each task follows the one above it by a link, or needs the same person or machine.</source><translation>每道工序都因逻辑关系，或因需要同一人员或设备，而排在上一道之后。</translation></message>
<message><source>Each task's duration times its crew in this skill.</source><translation>各工序的工期乘以该工种所需人数之和。</translation></message>
<message><source>Early</source><comment>example</comment><translation>早班</translation></message>
<message><source>Early</source><comment>shift</comment><translation>早班</translation></message>
<message><source>Eddy-current test of the lap joints</source><comment>example</comment><translation>搭接缝涡流检测</translation></message>
<message><source>Edit</source><translation>编辑</translation></message>
<message><source>Edit link</source><translation>编辑逻辑关系</translation></message>
<message><source>Edit model</source><translation>编辑型号</translation></message>
<message><source>Edit programme</source><translation>编辑培训大纲</translation></message>
<message><source>Edit {noun}</source><translation>编辑{noun}</translation></message>
<message><source>Efficiency</source><translation>效率</translation></message>
<message><source>Efficiency after</source><translation>之后的效率</translation></message>
<message><source>Efficiency is how fast someone works, and it decides their grade. It rises with practice, up to 100%.</source><translation>效率是一个人干活的快慢，它决定等级。效率随练习提高，最高 100%。</translation></message>
<message><source>Efficiency of {person}</source><translation>{person}的效率</translation></message>
<message><source>Electrician</source><comment>example</comment><translation>电工</translation></message>
<message><source>Electrics</source><comment>example</comment><translation>电气</translation></message>
<message><source>Elena Varga</source><comment>example</comment><translation>叶琳</translation></message>
<message><source>Eli Hartmann</source><comment>example</comment><translation>贺力</translation></message>
<message><source>Empty &amp;template to fill in…</source><translation>供填写的空白模板(&amp;T)…</translation></message>
<message><source>Empty and flush the line</source><comment>example</comment><translation>排空并冲洗生产线</translation></message>
<message><source>End</source><translation>结束</translation></message>
<message><source>Ends by</source><translation>最迟结束</translation></message>
<message><source>Engine</source><comment>example</comment><translation>发动机</translation></message>
<message><source>Engine runs and pressure test</source><comment>example</comment><translation>试车和增压试验</translation></message>
<message><source>Engines</source><comment>example</comment><translation>发动机</translation></message>
<message><source>Engines and APU</source><comment>example</comment><translation>发动机和辅助动力装置</translation></message>
<message><source>Enough</source><translation>足够</translation></message>
<message><source>Enter fees</source><translation>输入费用</translation></message>
<message><source>Enter hourly rates in the Rate column of the People page (in a file: each person's "rate").</source><translation>请在“人员”页的“时薪”列输入时薪（在文件中是每个人的 "rate"）。</translation></message>
<message><source>Enter hourly rates in the Rate column of the People page.</source><translation>请在“人员”页的“时薪”列输入时薪。</translation></message>
<message><source>Enter rates</source><translation>输入时薪</translation></message>
<message><source>Equipment</source><translation>设备</translation></message>
<message><source>Equipment keeps its largest count, and has no hourly rate</source><translation>设备按最大数量保留，且不计小时费率</translation></message>
<message><source>Equipment: {names}</source><translation>设备：{names}</translation></message>
<message><source>Errors and notes</source><translation>错误和说明</translation></message>
<message><source>Event</source><translation>事件</translation></message>
<message><source>Every</source><translation>周期</translation></message>
<message><source>Every day</source><translation>每天</translation></message>
<message><source>Every day and night, changing at 06:00 and 18:00</source><translation>每天昼夜不停，06:00 和 18:00 交接班</translation></message>
<message><source>Every task has the same times and people in both.</source><translation>两者中每道工序的时间和人员都相同。</translation></message>
<message><source>Everyone</source><translation>全体</translation></message>
<message><source>Everyone is rested by then.</source><translation>届时所有人都已休息好。</translation></message>
<message><source>Everyone who works in a build costs one fee for each skill they hold, besides any hourly rate.</source><translation>参与某台次的每个人，除时薪外，还按所具备的每个工种各计一笔费用。</translation></message>
<message><source>Everything so far went as planned</source><translation>到目前为止都按计划进行</translation></message>
<message><source>Ewan Baird</source><comment>example</comment><translation>白宇文</translation></message>
<message><source>Example</source><translation>示例</translation></message>
<message><source>Examples</source><translation>示例</translation></message>
<message><source>Excel and text lists</source><translation>Excel 和文本清单</translation></message>
<message><source>Excel workbook</source><translation>Excel 工作簿</translation></message>
<message><source>Excel, MS Project or Primavera</source><translation>Excel、MS Project 或 Primavera</translation></message>
<message><source>Experience</source><translation>经验</translation></message>
<message><source>Experience must be above zero. For a newcomer, type the hours of their induction.</source><translation>经验必须大于零。对新人，请输入其入职培训的小时数。</translation></message>
<message><source>Expert</source><comment>example</comment><translation>专家</translation></message>
<message><source>Export</source><translation>导出</translation></message>
<message><source>Export an old schedule?</source><translation>要导出过期的排程吗？</translation></message>
<message><source>Export anyway</source><translation>仍然导出</translation></message>
<message><source>Extra shift</source><translation>加开班次</translation></message>
<message><source>Extra working time on one date, holiday or not.</source><translation>在某一天增加工作时间，节假日也可以。</translation></message>
<message><source>Extra {hours}</source><translation>加班 {hours}</translation></message>
<message><source>Extra {skill}</source><translation>增补{skill}</translation></message>
<message><source>Farah Nasser</source><comment>example</comment><translation>方兰</translation></message>
<message><source>Farid Rahimi</source><comment>example</comment><translation>任飞</translation></message>
<message><source>Fastest</source><translation>最快</translation></message>
<message><source>Fastest: finish soonest</source><translation>最快：尽早完工</translation></message>
<message><source>Fee per build</source><translation>每台次费用</translation></message>
<message><source>Figures</source><translation>指标</translation></message>
<message><source>Fill do&amp;wn</source><translation>向下填充(&amp;W)</translation></message>
<message><source>Fill down</source><translation>向下填充</translation></message>
<message><source>Fill in what is missing</source><translation>补全缺项</translation></message>
<message><source>Filler</source><comment>example</comment><translation>灌装机</translation></message>
<message><source>Final inspection</source><comment>example</comment><translation>终检</translation></message>
<message><source>Find</source><translation>查找</translation></message>
<message><source>Find a person or trade</source><translation>查找人员或工种</translation></message>
<message><source>Find a task</source><translation>查找工序</translation></message>
<message><source>Find next</source><translation>查找下一个</translation></message>
<message><source>Finish</source><translation>完成</translation></message>
<message><source>Finish soonest</source><translation>最早完工</translation></message>
<message><source>Finish to finish</source><translation>完成-完成</translation></message>
<message><source>Finish to finish (FF)</source><translation>完成-完成 (FF)</translation></message>
<message><source>Finish to start</source><translation>完成-开始</translation></message>
<message><source>Finish to start (FS)</source><translation>完成-开始 (FS)</translation></message>
<message><source>Finished</source><comment>button</comment><translation>已完成</translation></message>
<message><source>Finished now</source><translation>现在完成</translation></message>
<message><source>Finishes</source><translation>完工时间</translation></message>
<message><source>Finishes {finish}. {moved}, and {recrewed}.</source><translation>完工时间{finish}。{moved}，{recrewed}。</translation></message>
<message><source>Finishes {moment}</source><translation>{moment} 完工</translation></message>
<message><source>First enter the people and their skills.</source><translation>请先输入人员及其工种。</translation></message>
<message><source>First enter the tasks that one build takes.</source><translation>请先输入一个台次所需的工序。</translation></message>
<message><source>First plan</source><translation>初始计划</translation></message>
<message><source>Fit</source><translation>适应窗口</translation></message>
<message><source>Fit both schedules</source><translation>完整显示两份排程</translation></message>
<message><source>Fit the air ducts</source><comment>example</comment><translation>安装空调管道</translation></message>
<message><source>Fit the brake lines</source><comment>example</comment><translation>安装刹车管路</translation></message>
<message><source>Fit the cargo door hinges</source><comment>example</comment><translation>安装货舱门铰链</translation></message>
<message><source>Fit the earthing straps</source><comment>example</comment><translation>安装搭铁线</translation></message>
<message><source>Fit the flap actuators</source><comment>example</comment><translation>安装襟翼作动筒</translation></message>
<message><source>Fit the harness brackets</source><comment>example</comment><translation>安装线束支架</translation></message>
<message><source>Fit the insulation blankets</source><comment>example</comment><translation>安装隔热棉</translation></message>
<message><source>Fit the landing gear</source><comment>example</comment><translation>安装起落架</translation></message>
<message><source>Fit the new bearing</source><comment>example</comment><translation>安装新轴承</translation></message>
<message><source>Fit the overhauled gear leg</source><comment>example</comment><translation>安装大修件起落架支柱</translation></message>
<message><source>Fit the pump and pipes</source><comment>example</comment><translation>安装泵和管路</translation></message>
<message><source>Fit the retracting gear</source><comment>example</comment><translation>安装收放式起落架</translation></message>
<message><source>Fit the seat tracks</source><comment>example</comment><translation>安装座椅滑轨</translation></message>
<message><source>Fit the tail and controls</source><comment>example</comment><translation>安装尾翼和操纵系统</translation></message>
<message><source>Fit the whole schedule</source><translation>完整显示排程</translation></message>
<message><source>Fit wear strips and new chains</source><comment>example</comment><translation>安装耐磨条和新链条</translation></message>
<message><source>Fitter</source><comment>example</comment><translation>装配工</translation></message>
<message><source>Fitter (Senior), Welder</source><translation>钳工 (高级), 焊工</translation></message>
<message><source>Fix to</source><translation>固定为</translation></message>
<message><source>Fix {cells} as off</source><translation>把{cells}固定为休班</translation></message>
<message><source>Fix {cells} to {shift}</source><translation>把{cells}固定为{shift}</translation></message>
<message><source>Fixed costs were left out</source><translation>固定成本未导入</translation></message>
<message><source>Fixed in the roster for {those}. Those days will be set free.</source><translation>排班表中已为 {those}固定了这些班次。这些日子将取消固定。</translation></message>
<message><source>Fixed: the solver keeps this.</source><translation>已固定：求解器会保留它。</translation></message>
<message><source>Flight deck</source><comment>example</comment><translation>驾驶舱</translation></message>
<message><source>Float {slack}: it can start as late as {latest} without moving the finish.</source><translation>时差 {slack}：最晚可在 {latest} 开始而不影响完工时间。</translation></message>
<message><source>Floor</source><comment>example</comment><translation>地板</translation></message>
<message><source>Flush the radiator</source><comment>example</comment><translation>冲洗散热器</translation></message>
<message><source>Fold all packages</source><translation>折叠所有工作包</translation></message>
<message><source>Fold all work packages</source><translation>折叠所有工作包</translation></message>
<message><source>Folder for the calendars</source><translation>存放日历的文件夹</translation></message>
<message><source>Follow the approved repair drawing, and record the rivet batch.</source><comment>example</comment><translation>按批准的修理图纸施工，并记录铆钉批号。</translation></message>
<message><source>Follow the computer's clock</source><translation>跟随电脑时钟</translation></message>
<message><source>For a pace of the person's own, add a percentage: Senior 120%.</source><translation>如果此人有自己的速度，请加上百分比：高级 120%。</translation></message>
<message><source>For a shift that does not come round daily: one date on which it is worked.</source><translation>对不是每天都有的班次：任意一个上该班的日期。</translation></message>
<message><source>For many tasks at once, select their cells, type the model and press Ctrl+Enter.</source><translation>要一次设置多道工序，请选中它们的单元格，输入型号后按 Ctrl+Enter。</translation></message>
<message><source>For overtime: the shift runs on just these dates, holiday or not.</source><translation>用于加班：该班次只在这些日期进行，节假日也不例外。</translation></message>
<message><source>For “niche-ga”: the rest of the weight is on cost.</source><translation>用于“niche-ga”：其余权重归成本。</translation></message>
<message><source>Four on, four off</source><translation>上四休四</translation></message>
<message><source>Free software under the MIT licence.</source><translation>以 MIT 许可证发布的自由软件。</translation></message>
<message><source>Free {cells}</source><translation>取消固定{cells}</translation></message>
<message><source>Fri</source><translation>周五</translation></message>
<message><source>Friday</source><translation>星期五</translation></message>
<message><source>From</source><translation>从</translation></message>
<message><source>From</source><comment>of two schedules</comment><translation>原方案</translation></message>
<message><source>From</source><comment>the crew that hands over</comment><translation>交出人</translation></message>
<message><source>From (thin bars)</source><translation>原方案（细条）</translation></message>
<message><source>From 0, for someone who does not improve, to 1. It holds for all the person's skills.</source><translation>从 0（不会提高）到 1。适用于此人的所有工种。</translation></message>
<message><source>From and to, with ; between several</source><translation>起止日期，多段之间用 ; 分隔</translation></message>
<message><source>From efficiency</source><translation>效率门槛</translation></message>
<message><source>From the end of one of a person's shifts to the start of the next.</source><translation>从一个人的上一班结束到下一班开始。</translation></message>
<message><source>From {source} to {target}</source><translation>从{source}到{target}</translation></message>
<message><source>From: {before}&#10;To: {after}</source><translation>原为：{before}&#10;现为：{after}</translation></message>
<message><source>Fuel leak check stands</source><comment>example</comment><translation>燃油渗漏静置检查</translation></message>
<message><source>Fuselage structure</source><comment>example</comment><translation>机身结构</translation></message>
<message><source>Gantry crane</source><comment>example</comment><translation>龙门吊</translation></message>
<message><source>Gantt chart</source><translation>甘特图</translation></message>
<message><source>Gareth Pryce</source><comment>example</comment><translation>潘刚</translation></message>
<message><source>Gear retraction test</source><comment>example</comment><translation>起落架收放试验</translation></message>
<message><source>Getting ready</source><translation>正在准备</translation></message>
<message><source>Getting ready…</source><translation>正在准备…</translation></message>
<message><source>Give a time after now, which is {now}.</source><translation>请输入晚于当前时间（{now}）的时间。</translation></message>
<message><source>Give every task this policy, and accept this schedule</source><translation>对所有工序使用此策略，并采用这份排程</translation></message>
<message><source>Give usual values, by grade, to whatever has none</source><translation>按等级为空缺项填入常用值</translation></message>
<message><source>Go back</source><translation>回到此情景</translation></message>
<message><source>Go back to a scenario</source><translation>回到某个情景</translation></message>
<message><source>Go back to it</source><translation>回到此情景</translation></message>
<message><source>Go back to scenario</source><translation>回到情景</translation></message>
<message><source>Go to People</source><translation>转到“人员”</translation></message>
<message><source>Go to Tasks</source><translation>转到“工序”</translation></message>
<message><source>Goal</source><translation>目标</translation></message>
<message><source>Goes on</source><translation>继续时间</translation></message>
<message><source>Grace Mwangi</source><comment>example</comment><translation>王惠</translation></message>
<message><source>Grade</source><translation>等级</translation></message>
<message><source>Grade {level}</source><translation>{level} 级</translation></message>
<message><source>Grades</source><translation>等级</translation></message>
<message><source>Grades and fees</source><translation>等级与费用</translation></message>
<message><source>Grease the slewing ring</source><comment>example</comment><translation>润滑回转支承</translation></message>
<message><source>Greek</source><translation>希腊文</translation></message>
<message><source>Group into a work package</source><translation>组合为工作包</translation></message>
<message><source>Group tasks</source><translation>组合工序</translation></message>
<message><source>Gus Tanaka</source><comment>example</comment><translation>谷涛</translation></message>
<message><source>Hana Kovač</source><comment>example</comment><translation>高涵</translation></message>
<message><source>Hana Ribeiro (contractor)</source><comment>example</comment><translation>李涵（外协）</translation></message>
<message><source>Hana Sato</source><comment>example</comment><translation>韩娜</translation></message>
<message><source>Handed over by</source><translation>交班人</translation></message>
<message><source>Handover</source><translation>可交接</translation></message>
<message><source>Handover</source><comment>report</comment><translation>交接单</translation></message>
<message><source>Hang and rig the cargo door</source><comment>example</comment><translation>安装并调试货舱门</translation></message>
<message><source>Hang the doors</source><comment>example</comment><translation>安装舱门</translation></message>
<message><source>Hang the passenger door</source><comment>example</comment><translation>安装登机门</translation></message>
<message><source>Has no target to train toward.</source><translation>没有培养目标。</translation></message>
<message><source>Head count</source><translation>人数</translation></message>
<message><source>Head count on the payroll, over all shifts.</source><translation>在册人数，含所有班次。</translation></message>
<message><source>Hebrew</source><translation>希伯来文</translation></message>
<message><source>Held by {those}.</source><translation>有 {those}具备。</translation></message>
<message><source>Helen Adeyemi</source><comment>example</comment><translation>安海伦</translation></message>
<message><source>Heron</source><comment>example</comment><translation>苍鹭</translation></message>
<message><source>Hidden rows were read too</source><translation>隐藏的行也已读取</translation></message>
<message><source>Holds {equipment}</source><translation>占用{equipment}</translation></message>
<message><source>Holiday on {day}</source><translation>{day} 放假</translation></message>
<message><source>Holidays</source><translation>节假日</translation></message>
<message><source>Hours</source><translation>工时</translation></message>
<message><source>Hours</source><comment>unit</comment><translation>小时</translation></message>
<message><source>Hours in 7 days</source><translation>七天工时</translation></message>
<message><source>Hours needed of hours available</source><translation>所需工时 / 可用工时</translation></message>
<message><source>Hours of practice still missing</source><translation>尚缺的练习小时数</translation></message>
<message><source>Hours of this kind of work done so far.</source><translation>至今从事这类工作的小时数。</translation></message>
<message><source>Hours on duty, breaks included. In a plan without shifts, hours of work.</source><translation>当班小时数，含工间休息。计划没有班次时，为工作小时数。</translation></message>
<message><source>Hours on tasks</source><translation>工序工时</translation></message>
<message><source>How it may run</source><translation>进行方式</translation></message>
<message><source>How many</source><translation>数量</translation></message>
<message><source>How many can be in use at once; for a work zone, how many places it has.</source><translation>可同时使用的数量；对作业区而言，是可容纳的位置数。</translation></message>
<message><source>How many hold the skill.</source><translation>具备该工种的人数。</translation></message>
<message><source>How many hold this grade in some skill.</source><translation>在任一工种中具备该等级的人数。</translation></message>
<message><source>How many of each trade, with the least grade if it matters</source><translation>每个工种各需几人；如有要求，注明最低等级</translation></message>
<message><source>How often the shift comes round: 1 day, 8 days, 2 weeks.</source><translation>该班次多久轮到一次：1 天、8 天、2 周。</translation></message>
<message><source>How often the task may be put aside for other work. Handovers do not count.</source><translation>该工序可以为其他工作让路的次数。交接不计在内。</translation></message>
<message><source>How to read it</source><translation>读取方式</translation></message>
<message><source>However large the crew, the work cannot finish before {finish}, {over} later.</source><translation>无论投入多少人，工作都不能早于 {finish} 完成，要晚 {over}。</translation></message>
<message><source>Hydraulic pressure test</source><comment>example</comment><translation>液压耐压试验</translation></message>
<message><source>Hydraulic rig</source><comment>example</comment><translation>液压试验台</translation></message>
<message><source>Hydraulics</source><comment>example</comment><translation>液压</translation></message>
<message><source>ID</source><translation>编号</translation></message>
<message><source>ID {task}</source><translation>编号 {task}</translation></message>
<message><source>IDs or names, with a type and a lag if needed</source><translation>编号或名称，需要时加上关系类型和时距</translation></message>
<message><source>Identifies the row in files that you import and export. Changing it keeps every reference.</source><translation>在导入和导出的文件中用来标识该行。修改它不会破坏任何引用。</translation></message>
<message><source>If both change it, whoever saves second is asked which version to keep. A copy is saved under a new name.</source><translation>如果两边都作了修改，后保存的一方会被问及保留哪个版本。副本则以新名称保存。</translation></message>
<message><source>If you overwrite it, their version is kept as “{file}” until the next save.</source><translation>如果覆盖，对方的版本会保留为“{file}”，直到下次保存。</translation></message>
<message><source>Import</source><translation>导入</translation></message>
<message><source>Import a file…</source><translation>导入文件…</translation></message>
<message><source>Import only the work that &amp;remains (otherwise finished work is planned again)</source><translation>只导入尚余的工作（否则已完成的工作会重新安排）(&amp;R)</translation></message>
<message><source>Import pasted cells</source><translation>导入粘贴的单元格</translation></message>
<message><source>Import {path}</source><translation>导入 {path}</translation></message>
<message><source>Import {source}</source><translation>导入 {source}</translation></message>
<message><source>Improver</source><comment>example</comment><translation>初级工</translation></message>
<message><source>In MS Project choose File &gt; Save As, pick the type XML Format (*.xml), and import that file.</source><translation>请在 MS Project 中选择“文件 &gt; 另存为”，类型选“XML 格式 (*.xml)”，再导入该文件。</translation></message>
<message><source>In row {count}, {why}.</source><translation>第 {count} 行：{why}。</translation></message>
<message><source>In the best repair found, {message}</source><translation>在找到的最佳调整中，{message}</translation></message>
<message><source>In the first week, to {until}. A person counts in each skill held.</source><translation>统计第一周，到 {until}。每人在所具备的每个工种中都计入。</translation></message>
<message><source>In the plan now. Someone with several skills is counted once.</source><translation>计划中现有的数量。具备多个工种的人只计一次。</translation></message>
<message><source>In use</source><translation>使用中</translation></message>
<message><source>In “{item}”, “{lag}” is not a lag. Try +30m, -1h or +12h elapsed.</source><translation>“{item}”中的“{lag}”不是时距。请试试 +30分、-1小时 或 +12小时 自然。</translation></message>
<message><source>Inactive tasks were left out, with their links</source><translation>非活动任务及其逻辑关系未导入</translation></message>
<message><source>Incoming engine runs</source><comment>example</comment><translation>进场试车</translation></message>
<message><source>Independent check of the controls</source><comment>example</comment><translation>飞控独立检查</translation></message>
<message><source>Index the fuselage section into the station</source><comment>example</comment><translation>机身段移入站位</translation></message>
<message><source>Ines Carvalho</source><comment>example</comment><translation>曹颖</translation></message>
<message><source>Ingrid Bakker</source><comment>example</comment><translation>白英</translation></message>
<message><source>Ingrid Solberg</source><comment>example</comment><translation>苏英</translation></message>
<message><source>Inspect and close the cowlings</source><comment>example</comment><translation>检查并关闭整流罩</translation></message>
<message><source>Inspect flap tracks and carriages</source><comment>example</comment><translation>检查襟翼滑轨和滑架</translation></message>
<message><source>Inspect inside the left tank</source><comment>example</comment><translation>左油箱内部检查</translation></message>
<message><source>Inspect inside the right tank</source><comment>example</comment><translation>右油箱内部检查</translation></message>
<message><source>Inspect the chassis loom</source><comment>example</comment><translation>检查底盘线束</translation></message>
<message><source>Inspect the fin and stabiliser</source><comment>example</comment><translation>检查垂尾和平尾</translation></message>
<message><source>Inspect the floor beam repair</source><comment>example</comment><translation>检验地板梁修理</translation></message>
<message><source>Inspect the structure under the floor</source><comment>example</comment><translation>检查地板下结构</translation></message>
<message><source>Inspect the turbocharger</source><comment>example</comment><translation>检查涡轮增压器</translation></message>
<message><source>Inspect wiring under the floor</source><comment>example</comment><translation>检查地板下线路</translation></message>
<message><source>Inspection pit</source><comment>example</comment><translation>检修地沟</translation></message>
<message><source>Inspector</source><comment>example</comment><translation>检验员</translation></message>
<message><source>Instruments</source><comment>example</comment><translation>仪表</translation></message>
<message><source>Intermediate</source><comment>example</comment><translation>中级</translation></message>
<message><source>Interrupt</source><translation>中断</translation></message>
<message><source>Interruptions</source><translation>中断</translation></message>
<message><source>Investment</source><translation>投入</translation></message>
<message><source>Investment against the deadline</source><translation>投入随截止时间的变化</translation></message>
<message><source>Inés Duarte</source><comment>example</comment><translation>杜颖</translation></message>
<message><source>Isolate and lock off</source><comment>example</comment><translation>隔离并上锁</translation></message>
<message><source>Isolate the batteries</source><comment>example</comment><translation>断开蓄电池</translation></message>
<message><source>It &amp;lists</source><translation>内容为(&amp;L)</translation></message>
<message><source>It becomes a column, in which you give each person's grade.</source><translation>它会成为一列，在其中填写每个人的等级。</translation></message>
<message><source>It began before the last replan, so it stays.</source><translation>它在上次重排之前已经开始，所以保持不动。</translation></message>
<message><source>It cannot stop before it started, on {start}.</source><translation>停止时间不能早于开始时间 {start}。</translation></message>
<message><source>It could start at {start}</source><translation>它可在 {start} 开始</translation></message>
<message><source>It could start at {start} with the same crew</source><translation>由同一班组做，可在 {start} 开始</translation></message>
<message><source>It could start at {start} with {crew}</source><translation>改由{crew}做，可在 {start} 开始</translation></message>
<message><source>It has no file yet.</source><translation>它还没有保存为文件。</translation></message>
<message><source>It is not in the schedule on show.</source><translation>它不在当前显示的排程中。</translation></message>
<message><source>It is on the chain that decides the finish</source><translation>它在决定完工时间的工序链上</translation></message>
<message><source>It is out of use from now, {now}. Work on it stops, and goes on later.</source><translation>它从现在（{now}）起停用。使用它的工作将暂停，之后再继续。</translation></message>
<message><source>It is ready at {ready}</source><translation>它在 {ready} 具备开工条件</translation></message>
<message><source>It is ready from the start</source><translation>它从一开始就具备开工条件</translation></message>
<message><source>It is the quickest found</source><translation>这是找到的最快方案</translation></message>
<message><source>It is {late} late.</source><translation>延误 {late}。</translation></message>
<message><source>It starts as soon as the plan does.</source><translation>计划一开始它就开始。</translation></message>
<message><source>It uses Qt {version} (LGPL) and Material Design Icons (Apache 2.0).</source><translation>使用了 Qt {version} (LGPL) 和 Material Design Icons (Apache 2.0)。</translation></message>
<message><source>It waits for a cheaper crew. {sooner}, for {extra} more.</source><translation>它在等成本更低的班组。{sooner}，但要多花 {extra}。</translation></message>
<message><source>It waits for a cheaper shift. {sooner}, for {extra} more.</source><translation>它在等成本更低的班次。{sooner}，但要多花 {extra}。</translation></message>
<message><source>It waits for a quicker crew. {sooner}, for {extra} more labour.</source><translation>它在等更快的班组。{sooner}，但要多花 {extra}工时。</translation></message>
<message><source>It was planned as {duration}. With 0 left, it is finished.</source><translation>计划工期为 {duration}。剩余为 0 即表示已完成。</translation></message>
<message><source>It {waits}.</source><translation>它{waits}。</translation></message>
<message><source>Its average pace</source><translation>成员的平均速度</translation></message>
<message><source>Its bay or machine stays taken from its first start to its last end, even while it is stopped.</source><translation>从首次开始到最后结束，它的工位或设备一直被占用，停顿时也不例外。</translation></message>
<message><source>Its slowest member's pace</source><translation>最慢成员的速度</translation></message>
<message><source>Its start is on record.</source><translation>它的开始时间已有记录。</translation></message>
<message><source>Its tasks and builds follow.</source><translation>它的工序和台次会随之更新。</translation></message>
<message><source>Ivo Petrak (contractor)</source><comment>example</comment><translation>裴勇（外协）</translation></message>
<message><source>Jack and level the aircraft</source><comment>example</comment><translation>顶升并调平飞机</translation></message>
<message><source>Jack set</source><comment>example</comment><translation>千斤顶组</translation></message>
<message><source>Japanese (Shift JIS)</source><translation>日文 (Shift JIS)</translation></message>
<message><source>Job cards</source><translation>派工单</translation></message>
<message><source>Join the wings</source><comment>example</comment><translation>对接机翼</translation></message>
<message><source>Jonas Eckert</source><comment>example</comment><translation>艾江</translation></message>
<message><source>Jonas Feld</source><comment>example</comment><translation>冯军</translation></message>
<message><source>Josie Brandt</source><comment>example</comment><translation>周佳</translation></message>
<message><source>Jun Sato (contractor)</source><comment>example</comment><translation>宋俊（外协）</translation></message>
<message><source>Junior</source><translation>初级</translation></message>
<message><source>Junior</source><comment>example</comment><translation>初级</translation></message>
<message><source>Kay Moreau (contractor)</source><comment>example</comment><translation>莫凯（外协）</translation></message>
<message><source>Keep</source><translation>保存</translation></message>
<message><source>Keep a named copy of the plan and its schedule</source><translation>把计划及其排程存为一份命名副本</translation></message>
<message><source>Keep as scenario</source><translation>存为情景</translation></message>
<message><source>Keep as scenario…</source><translation>存为情景…</translation></message>
<message><source>Keep scenario</source><translation>保存情景</translation></message>
<message><source>Keep the bay doors shut.</source><comment>example</comment><translation>保持厂房门关闭。</translation></message>
<message><source>Keep the doors open and do not move the bus.</source><comment>example</comment><translation>保持车门敞开，不要移动车辆。</translation></message>
<message><source>Keep this order</source><translation>保留此顺序</translation></message>
<message><source>Keep this schedule as a scenario. Then change the plan, and see here what moved.</source><translation>把这份排程存为情景。之后修改计划，就能在这里看到哪些地方变了。</translation></message>
<message><source>Keeps its equipment while stopped</source><translation>停顿时仍占用设备</translation></message>
<message><source>Kept as “{name}”, on the Compare page.</source><translation>已存为“{name}”，见“对比”页。</translation></message>
<message><source>Korean</source><translation>韩文</translation></message>
<message><source>Kwame Boateng</source><comment>example</comment><translation>鲍克明</translation></message>
<message><source>LATE:</source><translation>延误：</translation></message>
<message><source>Labeller</source><comment>example</comment><translation>贴标机</translation></message>
<message><source>Labour</source><translation>工时</translation></message>
<message><source>Lag</source><translation>时距</translation></message>
<message><source>Lags without a unit were read in “{unit}”.</source><translation>没有单位的时距按“{unit}”读取。</translation></message>
<message><source>Landing gear</source><comment>example</comment><translation>起落架</translation></message>
<message><source>Lark</source><comment>example</comment><translation>云雀</translation></message>
<message><source>Late</source><comment>example</comment><translation>中班</translation></message>
<message><source>Late</source><comment>shift</comment><translation>中班</translation></message>
<message><source>Late by</source><translation>延误</translation></message>
<message><source>Late: {message}</source><translation>延误：{message}</translation></message>
<message><source>Lay floor panels and carpets</source><comment>example</comment><translation>铺设地板和地毯</translation></message>
<message><source>Lay the crown harness</source><comment>example</comment><translation>敷设顶部线束</translation></message>
<message><source>Lay the floor panels</source><comment>example</comment><translation>铺设地板</translation></message>
<message><source>Lay the main loom</source><comment>example</comment><translation>敷设主线束</translation></message>
<message><source>Lay the tasks out in layers</source><translation>按层排列工序</translation></message>
<message><source>Lay the underfloor harness</source><comment>example</comment><translation>敷设地板下线束</translation></message>
<message><source>Leak test of the wing box</source><comment>example</comment><translation>翼盒气密试验</translation></message>
<message><source>Learning</source><translation>学习</translation></message>
<message><source>Learning rate</source><translation>学习率</translation></message>
<message><source>Least rest</source><translation>最短休息</translation></message>
<message><source>Lena Fischer</source><comment>example</comment><translation>于丽</translation></message>
<message><source>Lena Vogt</source><comment>example</comment><translation>傅丽娜</translation></message>
<message><source>Length</source><translation>时长</translation></message>
<message><source>Length of each search</source><translation>每次搜索的时长</translation></message>
<message><source>Lengths such as 1:30 were read as hours and minutes.</source><translation>形如 1:30 的时长按小时和分钟读取。</translation></message>
<message><source>Lengths without a &amp;unit</source><translation>没有单位的时长(&amp;U)</translation></message>
<message><source>Leo Marchetti</source><comment>example</comment><translation>马立</translation></message>
<message><source>Less labour</source><translation>工时更少</translation></message>
<message><source>Let the solver choose</source><translation>由求解器决定</translation></message>
<message><source>Let the wheels settle for half an hour first.</source><comment>example</comment><translation>先让车轮就位半小时。</translation></message>
<message><source>Level</source><translation>级别</translation></message>
<message><source>Level and lock the carrier</source><comment>example</comment><translation>托架调平并锁定</translation></message>
<message><source>Level {new} already belongs to {grade}.</source><translation>级别 {new} 已属于{grade}。</translation></message>
<message><source>Level-of-effort and WBS summary activities were left out</source><translation>配合作业和 WBS 汇总作业未导入</translation></message>
<message><source>Lift carpets and floor panels</source><comment>example</comment><translation>掀起地毯和地板</translation></message>
<message><source>Lift out the carousel bearing</source><comment>example</comment><translation>吊出转盘轴承</translation></message>
<message><source>Lift the wing box fittings into place</source><comment>example</comment><translation>吊装翼盒接头</translation></message>
<message><source>Light aircraft line: twelve builds (made-up example)</source><comment>example</comment><translation>轻型飞机生产线：十二个台次（虚构示例）</translation></message>
<message><source>Like curing or drying: no crew, in one piece, through breaks and nights.</source><translation>如固化或干燥：无需人员，一次做完，工间休息和夜间照常进行。</translation></message>
<message><source>Limit</source><translation>时限</translation></message>
<message><source>Line handed back</source><comment>example</comment><translation>生产线交还</translation></message>
<message><source>Line {line} holds the byte {byte:#04x}, which does not fit the encoding {encoding}. Retype that letter if the rest of the file is in this encoding, or choose another.</source><translation>第 {line} 行含有字节 {byte:#04x}，不符合编码 {encoding}。如果文件其余部分确是这种编码，请重新输入那个字；否则请另选编码。</translation></message>
<message><source>Line {number}, {table}</source><translation>第 {number} 行，{table}</translation></message>
<message><source>Line {number}: this row of {table} has more values than the table has fields.</source><translation>第 {number} 行：{table} 的这一行的值多于表的字段数。</translation></message>
<message><source>Link</source><translation>逻辑关系</translation></message>
<message><source>Link</source><comment>verb</comment><translation>连接</translation></message>
<message><source>Link tasks</source><translation>连接工序</translation></message>
<message><source>Link the selected tasks in order</source><translation>按顺序连接所选工序</translation></message>
<message><source>Link the selected tasks in the order picked</source><translation>按选中的先后顺序连接所选工序</translation></message>
<message><source>Link {tasks}</source><translation>连接 {tasks}</translation></message>
<message><source>Link “{label}” to “{other_label}”</source><translation>连接“{label}”和“{other_label}”</translation></message>
<message><source>Links between a summary task and a task inside it were left out</source><translation>摘要任务与其内部任务之间的逻辑关系未导入</translation></message>
<message><source>Links of summary tasks that hold no tasks were left out</source><translation>不含任务的摘要任务，其逻辑关系未导入</translation></message>
<message><source>Lists and projects</source><translation>清单和项目</translation></message>
<message><source>Load</source><translation>负荷</translation></message>
<message><source>Load navigation software</source><comment>example</comment><translation>装载导航软件</translation></message>
<message><source>Load over time</source><translation>负荷随时间的变化</translation></message>
<message><source>Load-test the crane</source><comment>example</comment><translation>随车吊载荷试验</translation></message>
<message><source>Loader crane</source><comment>example</comment><translation>随车吊</translation></message>
<message><source>Lower from the stands</source><comment>example</comment><translation>从支架上落下</translation></message>
<message><source>Lower its shortest piece</source><translation>请缩短它的最短分段</translation></message>
<message><source>Lower off the jacks</source><comment>example</comment><translation>落下千斤顶</translation></message>
<message><source>Lubricate the trim screw jack</source><comment>example</comment><translation>润滑配平丝杠</translation></message>
<message><source>Luc Garnier</source><comment>example</comment><translation>葛路</translation></message>
<message><source>Lucía Castro</source><comment>example</comment><translation>卢雪</translation></message>
<message><source>Lucía Ferrer</source><comment>example</comment><translation>费璐</translation></message>
<message><source>MB unpacked</source><translation>解压后的大小 (MB)</translation></message>
<message><source>MS Project</source><translation>MS Project</translation></message>
<message><source>MS Project XML</source><translation>MS Project XML</translation></message>
<message><source>Machine</source><translation>设备</translation></message>
<message><source>Make a &amp;new plan</source><translation>新建计划(&amp;N)</translation></message>
<message><source>Make and rivet the floor beam repair</source><comment>example</comment><translation>制作并铆接地板梁修理件</translation></message>
<message><source>Make it the &amp;baseline</source><translation>设为基准(&amp;B)</translation></message>
<message><source>Make it the baseline, or not</source><translation>设为基准，或取消基准</translation></message>
<message><source>Make the plan as it was in this one</source><translation>把计划恢复为此情景中的样子</translation></message>
<message><source>Mark outages on the calendar.</source><translation>请在日历上标记停用。</translation></message>
<message><source>Mark the chain that decides the finish</source><translation>标出决定完工时间的工序链</translation></message>
<message><source>Mark the longest chain of linked tasks</source><translation>标出相连工序中最长的一条链</translation></message>
<message><source>Marked as {stage}</source><translation>已标记为{stage}</translation></message>
<message><source>Marta Okafor</source><comment>example</comment><translation>马晓梅</translation></message>
<message><source>Mask and sand the leading edges</source><comment>example</comment><translation>前缘遮蔽并打磨</translation></message>
<message><source>Master</source><comment>example</comment><translation>技师</translation></message>
<message><source>Material and cost resources were left out</source><translation>材料资源和成本资源未导入</translation></message>
<message><source>May be handed over at shift end</source><translation>班次结束时可以交接</translation></message>
<message><source>May stay empty: whatever tasks and people name is added</source><translation>可以留空：工序和人员中提到的会自动添加</translation></message>
<message><source>May the next shift take over? Blank means yes</source><translation>能否由下一班接手？填“是”或“否”，留空即为是</translation></message>
<message><source>May work</source><translation>可上班次</translation></message>
<message><source>Mechanic</source><comment>example</comment><translation>机修</translation></message>
<message><source>Meera Rao</source><comment>example</comment><translation>饶敏</translation></message>
<message><source>Meets the target {target} already.</source><translation>已达到目标{target}。</translation></message>
<message><source>Mei Kobayashi</source><comment>example</comment><translation>林梅</translation></message>
<message><source>Mei Lin Tan</source><comment>example</comment><translation>谭美玲</translation></message>
<message><source>Met by {person}</source><translation>{person}已达到</translation></message>
<message><source>Milestone</source><translation>里程碑</translation></message>
<message><source>Milestones were added to link large work packages</source><translation>为连接大型工作包添加了里程碑</translation></message>
<message><source>Minutes</source><translation>分钟</translation></message>
<message><source>Minutes, or a length with its unit. A day is 8 hours; 0 makes a milestone</source><translation>分钟数，或带单位的时长。一天按 8 小时计；填 0 即为里程碑</translation></message>
<message><source>Model</source><translation>型号</translation></message>
<message><source>Model A</source><translation>型号 A</translation></message>
<message><source>Models</source><translation>型号</translation></message>
<message><source>Mon</source><translation>周一</translation></message>
<message><source>Monday</source><translation>星期一</translation></message>
<message><source>Monday to Friday, 06:00 to 22:00</source><translation>周一至周五，06:00 至 22:00</translation></message>
<message><source>Monday to Friday, 08:00 to 16:30</source><translation>周一至周五，08:00 至 16:30</translation></message>
<message><source>Monday to Friday, round the clock</source><translation>周一至周五，全天不停</translation></message>
<message><source>Month first: 1 May</source><translation>月在前：5月1日</translation></message>
<message><source>More remains of these than was planned, so that became their duration</source><translation>以下作业的尚需工期大于原定工期，已按尚需工期计</translation></message>
<message><source>More time often needs fewer people. Compare to size the crew for a few later deadlines.</source><translation>时间越宽裕，需要的人往往越少。对比可为几个更晚的截止时间分别测算定员。</translation></message>
<message><source>Most at once</source><translation>同时最多</translation></message>
<message><source>Move &amp;up</source><translation>上移(&amp;U)</translation></message>
<message><source>Move d&amp;own</source><translation>下移(&amp;O)</translation></message>
<message><source>Move down</source><translation>下移</translation></message>
<message><source>Move shift</source><translation>移动班次</translation></message>
<message><source>Move the first build's practice into people's experience, and take it off the programme</source><translation>把第一个台次的练习计入人员的经验，并把它从培训大纲中去掉</translation></message>
<message><source>Move up</source><translation>上移</translation></message>
<message numerus="yes"><source>Move {n} builds</source><translation><numerusform>移动 {n} 个台次</numerusform></translation></message>
<message><source>Move {tasks}</source><translation>移动 {tasks}</translation></message>
<message><source>Multiplies each person's rate on this shift: 1.5 for time and a half.</source><translation>在该班次上，每个人的时薪乘以此数：1.5 即一倍半工资。</translation></message>
<message><source>Nadia Petrova</source><comment>example</comment><translation>彭娜</translation></message>
<message><source>Name</source><translation>名称</translation></message>
<message><source>Name of the plan</source><translation>计划名称</translation></message>
<message><source>Name of the task</source><translation>工序名称</translation></message>
<message><source>Named after the skill</source><translation>按工种命名</translation></message>
<message><source>Ne&amp;xt plan…</source><translation>下一个计划(&amp;X)…</translation></message>
<message><source>Ne&amp;xt week</source><translation>下一周(&amp;X)</translation></message>
<message><source>Needed</source><translation>需要</translation></message>
<message><source>Needed by {those}.</source><translation>有 {those}需要它。</translation></message>
<message><source>Needed by {those}. That need will be removed.</source><translation>有 {those}需要它。该需求将被删除。</translation></message>
<message><source>Needs practice</source><translation>需要练习</translation></message>
<message><source>Needs {crew}, and saves {saving}.</source><translation>需要 {crew}，可节省 {saving}。</translation></message>
<message><source>Needs {crew}.</source><translation>需要 {crew}。</translation></message>
<message><source>Needs {sizes}. </source><translation>需要 {sizes}。</translation></message>
<message><source>Network</source><translation>网络图</translation></message>
<message><source>Network diagram</source><translation>网络图</translation></message>
<message><source>Never</source><translation>不中断</translation></message>
<message><source>New grades</source><translation>晋级</translation></message>
<message><source>New grades: {people}.</source><translation>晋级：{people}。</translation></message>
<message><source>New package</source><translation>新工作包</translation></message>
<message><source>New plan</source><translation>新建计划</translation></message>
<message><source>New task</source><translation>新工序</translation></message>
<message><source>New {kind}</source><translation>新建{kind}</translation></message>
<message><source>New {skill}</source><translation>新{skill}</translation></message>
<message><source>Next month</source><translation>下个月</translation></message>
<message><source>Next p&amp;art of the page</source><translation>页面的下一部分(&amp;A)</translation></message>
<message><source>Next page</source><translation>下一页</translation></message>
<message><source>Next plan</source><translation>下一个计划</translation></message>
<message><source>Next plan…</source><translation>下一个计划…</translation></message>
<message><source>Next: {after}, from {start}</source><translation>下一段：{after}，自 {start} 起</translation></message>
<message><source>Night</source><comment>example</comment><translation>夜班</translation></message>
<message><source>Night</source><comment>shift</comment><translation>夜班</translation></message>
<message><source>Nights</source><translation>夜班</translation></message>
<message><source>Nina Volkova</source><comment>example</comment><translation>武妮</translation></message>
<message><source>No activity is on the project's calendar, so the most used was taken</source><translation>没有作业使用项目日历，因此采用了用得最多的日历</translation></message>
<message><source>No costs yet</source><translation>还没有成本</translation></message>
<message><source>No crew</source><translation>无需人员</translation></message>
<message><source>No crew needed</source><translation>无需人员</translation></message>
<message><source>No crew that meets the deadline can cost less than {bound}.</source><translation>满足截止时间的任何配备，投入都不会低于 {bound}。</translation></message>
<message><source>No crew that meets the deadline can cost less.</source><translation>满足截止时间的配备中，不存在投入更低的。</translation></message>
<message><source>No crew was found that meets the deadline.</source><translation>没有找到能满足截止时间的人员配备。</translation></message>
<message><source>No earlier version was found beside it.</source><translation>在它旁边没有找到更早的版本。</translation></message>
<message><source>No entry until the gas test reads clear.</source><comment>example</comment><translation>测爆合格前禁止进入。</translation></message>
<message><source>No float with these crews, shifts and order of work.</source><translation>按现有的班组、班次和工作顺序，没有时差。</translation></message>
<message><source>No font is installed to print with. On Debian or Ubuntu: sudo apt install fonts-dejavu-core</source><translation>没有安装可供打印的字体。在 Debian 或 Ubuntu 上：sudo apt install fonts-dejavu-core</translation></message>
<message><source>No headings of a list were found, such as Task and Duration, or Name and Trade. {begins}</source><translation>没有找到清单的表头，例如“工序”和“工期”，或“姓名”和“工种”。{begins}</translation></message>
<message><source>No limit</source><translation>不限</translation></message>
<message><source>No log could be written.</source><translation>无法写入日志。</translation></message>
<message><source>No model</source><translation>无型号</translation></message>
<message><source>No plan can cost less than {bound}.</source><translation>任何方案的成本都不会低于 {bound}。</translation></message>
<message><source>No plan can cost less.</source><translation>不存在成本更低的方案。</translation></message>
<message><source>No plan can finish before {moment}, {duration} sooner.</source><translation>任何方案都不能早于 {moment} 完工，即最多再提前 {duration}。</translation></message>
<message><source>No plan can finish sooner.</source><translation>不存在更早完工的方案。</translation></message>
<message><source>No plan reaches them sooner.</source><translation>不存在更早达标的方案。</translation></message>
<message><source>No practice is missing</source><translation>不缺练习</translation></message>
<message><source>No problems</source><translation>没有问题</translation></message>
<message><source>No recovery copy can be kept, so save often. {reason}</source><translation>无法保留恢复副本，请经常保存。{reason}</translation></message>
<message><source>No roster yet</source><translation>还没有排班表</translation></message>
<message><source>No scenarios yet</source><translation>还没有情景</translation></message>
<message><source>No schedule found</source><translation>未找到排程</translation></message>
<message><source>No schedule was found in the time.</source><translation>在限定时间内没有找到排程。</translation></message>
<message><source>No schedule was found under any policy.</source><translation>任何一种策略下都没有找到排程。</translation></message>
<message><source>No schedule was found. {advice}</source><translation>没有找到排程。{advice}</translation></message>
<message><source>No schedule yet</source><translation>还没有排程</translation></message>
<message><source>No shift</source><translation>无班次</translation></message>
<message><source>No shift runs</source><translation>没有班次</translation></message>
<message><source>No single addition saves time{so_far}.{more}</source><translation>{so_far}单独增加任何一项都不能节省时间。{more}</translation></message>
<message><source>No target</source><translation>无目标</translation></message>
<message><source>No task has a model yet. Give them one under Models.</source><translation>还没有工序有型号。请在“型号”中指定。</translation></message>
<message><source>No task has the model “{model}”. Choose from {known}, or first give tasks the new model under Models.</source><translation>没有工序属于型号“{model}”。请从{known}中选择，或先在“型号”中把工序归入新型号。</translation></message>
<message><source>No task matches “{text}”.</source><translation>没有与“{text}”匹配的工序。</translation></message>
<message><source>No task planned</source><translation>未安排工序</translation></message>
<message><source>No task selected</source><translation>未选择工序</translation></message>
<message><source>No tasks yet</source><translation>还没有工序</translation></message>
<message><source>No training plan yet</source><translation>还没有培训方案</translation></message>
<message><source>No work is planned in any build.</source><translation>所有台次都没有安排工作。</translation></message>
<message><source>No work is planned.</source><translation>没有安排工作。</translation></message>
<message><source>No work package</source><translation>无工作包</translation></message>
<message><source>No working time comes before it.</source><translation>在它之前没有工作时间。</translation></message>
<message><source>No: in these short searches, interruptions gained nothing.</source><translation>没有帮助：在这几次简短的搜索中，中断没有带来收益。</translation></message>
<message><source>Nobody</source><translation>无人</translation></message>
<message><source>Nobody can reach this target</source><translation>没有人能达到此目标</translation></message>
<message><source>Nobody else has the skill and grade for {those}.</source><translation>再没有别人具备 {those}所需的工种和等级。</translation></message>
<message><source>Nobody has work in this schedule, so there is no calendar.</source><translation>此排程中没有人有工作，因此没有日历。</translation></message>
<message><source>Nobody has work planned.</source><translation>没有人安排了工作。</translation></message>
<message><source>Nobody on board while the jacks move.</source><comment>example</comment><translation>千斤顶动作时机上不得有人。</translation></message>
<message><source>Nobody to roster yet</source><translation>还没有可排班的人员</translation></message>
<message><source>Nobody works on all of {task}. In the view by person, drag it to someone.</source><translation>没有人从头到尾参与{task}。请在按人员视图中把它拖给某个人。</translation></message>
<message><source>None</source><translation>无</translation></message>
<message><source>None of those pages exists: the last one is page {count}.</source><translation>这些页都不存在：最后一页是第 {count} 页。</translation></message>
<message><source>None yet</source><translation>暂无</translation></message>
<message><source>None; or such as 30, 1.5h, -15m</source><translation>无；或如 30、1.5小时、-15分</translation></message>
<message><source>Not all the targets can be reached.</source><translation>并非所有目标都能达到。</translation></message>
<message><source>Not before</source><translation>最早开始</translation></message>
<message><source>Not before, Due</source><translation>最早开始、交期</translation></message>
<message><source>Not finished, and time left</source><translation>未完成项及剩余时间</translation></message>
<message><source>Not held</source><translation>不具备</translation></message>
<message><source>Not in this schedule</source><translation>不在此排程中</translation></message>
<message><source>Not known.</source><translation>未知。</translation></message>
<message><source>Not planned yet</source><translation>尚未安排</translation></message>
<message><source>Not printed</source><translation>未打印</translation></message>
<message><source>Not read</source><translation>不读取</translation></message>
<message><source>Not saved</source><translation>未保存</translation></message>
<message><source>Not wanted</source><translation>不要求</translation></message>
<message><source>Note</source><translation>备注</translation></message>
<message><source>Note: {notes}</source><translation>备注：{notes}</translation></message>
<message><source>Notes</source><translation>备注</translation></message>
<message><source>Notes on summary tasks were left out</source><translation>摘要任务的备注未导入</translation></message>
<message><source>Nothing added, only more search</source><translation>不增加，只多搜索一会儿</translation></message>
<message><source>Nothing changes</source><translation>没有变化</translation></message>
<message><source>Nothing changes.</source><translation>没有变化。</translation></message>
<message><source>Nothing had to be assumed or left out.</source><translation>没有任何假定，也没有遗漏。</translation></message>
<message><source>Nothing holds it. {sooner}.</source><translation>没有什么拖住它。{sooner}。</translation></message>
<message><source>Nothing imported yet</source><translation>尚未导入任何内容</translation></message>
<message><source>Nothing in your plan was lost.</source><translation>您的计划没有任何丢失。</translation></message>
<message><source>Nothing is left unfinished</source><translation>没有未完成的工序</translation></message>
<message><source>Nothing is planned for {part}.</source><translation>{part} 没有安排工作。</translation></message>
<message><source>Nothing is wrong with this plan.</source><translation>此计划没有任何问题。</translation></message>
<message><source>Nothing planned</source><translation>没有安排</translation></message>
<message><source>Nothing scheduled</source><translation>没有安排</translation></message>
<message><source>Nothing starts before this.</source><translation>任何工作都不会早于此时开始。</translation></message>
<message><source>Nothing to choose from yet</source><translation>还没有可选的方案</translation></message>
<message><source>Nothing to export yet</source><translation>还没有可导出的内容</translation></message>
<message><source>Nothing to gain: no replan was found that finishes sooner than the steady one.</source><translation>没有收益：未找到比稳妥方案更早完工的重排方案。</translation></message>
<message><source>Nothing to import</source><translation>不导入</translation></message>
<message><source>Nothing to print</source><translation>没有可打印的内容</translation></message>
<message><source>Nothing to print yet</source><translation>还没有可打印的内容</translation></message>
<message><source>Nothing to show</source><translation>没有可显示的内容</translation></message>
<message><source>Nothing was pasted. Row {line} of the copied cells, under {heading}: {message}</source><translation>未粘贴任何内容。复制的单元格第 {line} 行，“{heading}”列：{message}</translation></message>
<message><source>Nothing was tried.</source><translation>没有进行任何尝试。</translation></message>
<message><source>Nothing: it can start now</source><translation>无：现在就可以开始</translation></message>
<message><source>Now</source><translation>现为</translation></message>
<message><source>Now</source><comment>the time</comment><translation>现在</translation></message>
<message><source>Now say which skills and grades you want people to reach.</source><translation>接下来请说明希望人员达到哪些工种和等级。</translation></message>
<message><source>Now use Add skill. Each skill is a column, in which you give each person's grade.</source><translation>接下来请“添加工种”。每个工种是一列，在其中填写每个人的等级。</translation></message>
<message><source>Now {at:%H:%M}</source><translation>现在 {at:%H:%M}</translation></message>
<message><source>Nuria Soler</source><comment>example</comment><translation>苏丽</translation></message>
<message><source>OUTDATED. {outdated}</source><translation>已过期。{outdated}</translation></message>
<message><source>OUTDATED: this schedule no longer fits the plan. Solve again.</source><translation>已过期：此排程已不符合计划。请重新求解。</translation></message>
<message><source>Off</source><translation>休班</translation></message>
<message><source>Omar Haddad</source><comment>example</comment><translation>韩明</translation></message>
<message><source>Omar Mansour</source><comment>example</comment><translation>满志强</translation></message>
<message><source>On duty</source><translation>当班</translation></message>
<message><source>On duty, {shift}</source><translation>当班，{shift}</translation></message>
<message><source>On shift, no task</source><translation>在班，无工序</translation></message>
<message><source>On the critical path</source><translation>在关键路径上</translation></message>
<message><source>Once</source><translation>一次</translation></message>
<message><source>Once &amp;per</source><translation>每隔此时长一次(&amp;P)</translation></message>
<message><source>Once per {every}</source><translation>每 {every}一次</translation></message>
<message><source>Once the crew is sized, you can compare later deadlines here.</source><translation>测算定员之后，可以在这里对比更晚的截止时间。</translation></message>
<message><source>One more person: {skill}{grade}</source><translation>增加一人：{skill}{grade}</translation></message>
<message><source>One more {item}, making {count}</source><translation>{item}再加一台，共 {count} 台</translation></message>
<message><source>One page wide</source><translation>一页宽</translation></message>
<message><source>One plan so far.</source><translation>目前有一个方案。</translation></message>
<message><source>One {model} is built, and its practice is now part of people's experience.</source><translation>一台{model}已完成，其练习已计入人员的经验。</translation></message>
<message><source>Only changed tasks</source><translation>只看有变化的工序</translation></message>
<message><source>Only on</source><translation>仅限日期</translation></message>
<message><source>Only shifts that begin at or after this time are given to the person.</source><translation>只给此人安排在该时间或之后开始的班次。</translation></message>
<message><source>Only the plan's set-up changes</source><translation>只有计划的设置有变化</translation></message>
<message><source>Only the rate at the project's start was kept, not later ones</source><translation>只保留了项目开始时的费率，未保留之后的费率</translation></message>
<message><source>Only the standard rate was kept, not overtime rates, rate tables or costs per use</source><translation>只保留了标准费率，未保留加班费率、费率表和每次使用成本</translation></message>
<message><source>Only the work that remains on {latest} {year} was imported: {finished_tasks} left out, and tasks under way shortened.</source><translation>只导入了 {year} 年 {latest} 时尚余的工作：{finished_tasks}未导入，进行中的工序已缩短。</translation></message>
<message><source>Open</source><translation>打开</translation></message>
<message><source>Open &amp;recent</source><translation>最近打开(&amp;R)</translation></message>
<message><source>Open a copy</source><translation>打开副本</translation></message>
<message><source>Open a plan</source><translation>打开计划</translation></message>
<message><source>Open access panels</source><comment>example</comment><translation>打开接近盖板</translation></message>
<message><source>Open an exa&amp;mple</source><translation>打开示例(&amp;M)</translation></message>
<message><source>Open it anyway</source><translation>仍然打开</translation></message>
<message><source>Open it in your spreadsheet program and save it as an Excel workbook (.xlsx).</source><translation>请用电子表格程序打开它，另存为 Excel 工作簿 (.xlsx)。</translation></message>
<message><source>Open the cowlings</source><comment>example</comment><translation>打开整流罩</translation></message>
<message><source>Open the fuel tanks</source><comment>example</comment><translation>打开油箱</translation></message>
<message><source>Open the last good version</source><translation>打开最近的完好版本</translation></message>
<message><source>Others until {moment} at the latest</source><translation>其余人最迟至 {moment}</translation></message>
<message><source>Out of date: {message}</source><translation>已过期：{message}</translation></message>
<message><source>Out of reach</source><translation>无法达到</translation></message>
<message><source>Out of service</source><translation>停用</translation></message>
<message><source>Out of use</source><translation>停用</translation></message>
<message><source>Outages</source><translation>停用</translation></message>
<message><source>Outages allowed for</source><translation>已考虑的停用</translation></message>
<message><source>Outdated</source><translation>已过期</translation></message>
<message><source>Overhaul the alternator</source><comment>example</comment><translation>大修发电机</translation></message>
<message><source>Overhaul the control valve</source><comment>example</comment><translation>大修控制阀</translation></message>
<message><source>Overhaul the gear selector valve</source><comment>example</comment><translation>大修选挡阀</translation></message>
<message><source>Overhaul the heads</source><comment>example</comment><translation>大修旋盖头</translation></message>
<message><source>Overhaul the starter</source><comment>example</comment><translation>大修起动机</translation></message>
<message><source>Overhead crane</source><comment>example</comment><translation>行车</translation></message>
<message><source>Overtime</source><translation>加班</translation></message>
<message><source>Overtime on {day}…</source><translation>{day} 加班…</translation></message>
<message><source>Overwrite</source><translation>覆盖</translation></message>
<message><source>Owen Pryce</source><comment>example</comment><translation>潘文</translation></message>
<message><source>Owen Tierney</source><comment>example</comment><translation>田欧文</translation></message>
<message><source>P&amp;roblems</source><translation>问题(&amp;R)</translation></message>
<message><source>PDF files (*.pdf)</source><translation>PDF 文件 (*.pdf)</translation></message>
<message><source>PNG picture (*.png)</source><translation>PNG 图片 (*.png)</translation></message>
<message><source>Pace</source><translation>速度</translation></message>
<message><source>Package</source><translation>工作包</translation></message>
<message><source>Page &amp;P of &amp;N</source><translation>第 &amp;P 页，共 &amp;N 页</translation></message>
<message><source>Page {number} of {pages}</source><translation>第 {number} 页，共 {pages} 页</translation></message>
<message><source>Paid for each skill held at this grade by someone who works in the build.</source><translation>参与该台次的人，每具备一个此等级的工种就计一笔。</translation></message>
<message><source>Paid time</source><translation>计薪时间</translation></message>
<message><source>Paint</source><comment>example</comment><translation>喷漆</translation></message>
<message><source>Paint dries</source><comment>example</comment><translation>油漆干燥</translation></message>
<message><source>Paint the leading edges</source><comment>example</comment><translation>前缘喷漆</translation></message>
<message><source>Paint the repairs</source><comment>example</comment><translation>修补处涂漆</translation></message>
<message><source>Paper</source><translation>纸张</translation></message>
<message><source>Part done…</source><translation>部分完成…</translation></message>
<message><source>Part-time assignments were rounded up to whole people</source><translation>非全时的分配已向上取整为整人</translation></message>
<message><source>Part-time assignments were rounded up to whole people or machines</source><translation>非全时的分配已向上取整为整人或整台</translation></message>
<message><source>Part-time availability was rounded up to whole people or machines</source><translation>非全时的可用量已向上取整为整人或整台</translation></message>
<message><source>Paste</source><translation>粘贴</translation></message>
<message><source>Paste from Excel</source><translation>从 Excel 粘贴</translation></message>
<message><source>Patch the cargo bay liners</source><comment>example</comment><translation>修补货舱衬板</translation></message>
<message><source>Patte&amp;rn</source><translation>班制(&amp;R)</translation></message>
<message><source>Paused</source><translation>停顿</translation></message>
<message><source>Pay for</source><translation>计薪方式</translation></message>
<message><source>Pay ×</source><translation>工资 ×</translation></message>
<message><source>Peak {peak} at once</source><translation>同时最多 {peak}</translation></message>
<message><source>Peak {peak}, first {moment}</source><translation>峰值 {peak}，首次在 {moment}</translation></message>
<message><source>People</source><translation>人员</translation></message>
<message><source>People as read</source><translation>读到的人员</translation></message>
<message><source>People learn over a series of builds. Say what you will build, and how many.</source><translation>人员在一个个台次中学习提高。请说明要生产什么、生产多少。</translation></message>
<message><source>People move up a grade when their efficiency reaches its threshold. The lowest begins at 0%.</source><translation>效率达到某等级的门槛即晋升到该等级。最低一级从 0% 起算。</translation></message>
<message><source>People on {shift}</source><translation>{shift}人数</translation></message>
<message><source>People without a trade were given the trade “{any_trade}”.</source><translation>没有工种的人员已归入工种“{any_trade}”。</translation></message>
<message><source>People working</source><translation>出勤人数</translation></message>
<message><source>Percentage lags became fixed lengths, before</source><translation>以下工序之前的百分比时距已换算为固定时长</translation></message>
<message><source>Person</source><translation>人员</translation></message>
<message><source>Person wanted</source><translation>所需的人</translation></message>
<message><source>Pick a date</source><translation>选择日期</translation></message>
<message><source>Pick a grade under a skill →</source><translation>在某个工种下选择等级 →</translation></message>
<message><source>Pick a model, or type a name to make a new one.</source><translation>选择型号，或输入名称新建一个。</translation></message>
<message><source>Piet Jansen</source><comment>example</comment><translation>简平</translation></message>
<message><source>Pin</source><translation>锁定</translation></message>
<message><source>Pin the crew</source><translation>锁定人员</translation></message>
<message><source>Pin the start</source><translation>锁定开始时间</translation></message>
<message><source>Pin {task}</source><translation>锁定{task}</translation></message>
<message><source>Pinned to {names}</source><translation>锁定：{names}</translation></message>
<message><source>Piotr Kowal</source><comment>example</comment><translation>柯磊</translation></message>
<message><source>Piotr Nowicki</source><comment>example</comment><translation>倪鹏</translation></message>
<message><source>Piotr Zielak</source><comment>example</comment><translation>朱鹏</translation></message>
<message><source>Pipe fitter</source><comment>example</comment><translation>管工</translation></message>
<message><source>Pipework</source><comment>example</comment><translation>管道</translation></message>
<message><source>Pitot-static leak test</source><comment>example</comment><translation>全静压渗漏测试</translation></message>
<message><source>Plan</source><translation>计划</translation></message>
<message><source>Plan</source><comment>one of several to choose from</comment><translation>方案</translation></message>
<message><source>Plan {number}</source><translation>方案 {number}</translation></message>
<message><source>Plan {number} of {count}.  {step}.</source><translation>方案 {number}，共 {count} 个。{step}。</translation></message>
<message><source>Plan {number}: {why}</source><translation>方案 {number}：{why}</translation></message>
<message><source>Planned dates, splits and levelling delays are not kept: solving works the dates out anew.</source><translation>计划日期、拆分和调配延迟不予保留：求解时会重新计算日期。</translation></message>
<message><source>Planning step</source><translation>计划步长</translation></message>
<message><source>Plans and benchmark files</source><translation>计划和基准算例</translation></message>
<message><source>Plans that you open or save will be listed here.</source><translation>打开或保存过的计划会列在这里。</translation></message>
<message><source>Plans to choose from</source><translation>备选方案</translation></message>
<message><source>Please choose…</source><translation>请选择…</translation></message>
<message><source>Point: 1,234.5</source><translation>句点：1,234.5</translation></message>
<message><source>Power-on test</source><comment>example</comment><translation>通电测试</translation></message>
<message><source>Practice</source><translation>练习</translation></message>
<message><source>Practice needed</source><translation>所需练习</translation></message>
<message><source>Practice still missing</source><translation>尚缺练习</translation></message>
<message><source>Practice to next grade</source><translation>晋级所需练习</translation></message>
<message><source>Pre&amp;vious week</source><translation>上一周(&amp;V)</translation></message>
<message><source>Predecessors</source><translation>紧前工序</translation></message>
<message><source>Present</source><translation>现有</translation></message>
<message><source>Pressure-test the pipe</source><comment>example</comment><translation>管道试压</translation></message>
<message><source>Previous month</source><translation>上个月</translation></message>
<message><source>Previous page</source><translation>上一页</translation></message>
<message><source>Primavera P6</source><translation>Primavera P6</translation></message>
<message><source>Prime and protect the repair</source><comment>example</comment><translation>修理处涂底漆并防护</translation></message>
<message><source>Primer dries</source><comment>example</comment><translation>底漆干燥</translation></message>
<message><source>Print</source><translation>打印</translation></message>
<message><source>Print pre&amp;view…</source><translation>打印预览(&amp;V)…</translation></message>
<message><source>Print preview</source><translation>打印预览</translation></message>
<message><source>Print preview…</source><translation>打印预览…</translation></message>
<message><source>Print the changes…</source><translation>打印变更…</translation></message>
<message><source>Printed on the roster</source><translation>将打印在排班表上</translation></message>
<message><source>Printed {moment}</source><translation>打印于 {moment}</translation></message>
<message><source>Printing could not start. Check that the printer is there, or save a PDF instead.</source><translation>无法开始打印。请检查打印机是否已连接，或改存为 PDF。</translation></message>
<message><source>Print…</source><translation>打印…</translation></message>
<message><source>Priorities were left out</source><translation>优先级未导入</translation></message>
<message><source>Priya Nair</source><comment>example</comment><translation>聂萍</translation></message>
<message><source>Priya Raman</source><comment>example</comment><translation>阮萍</translation></message>
<message><source>Problems</source><translation>问题</translation></message>
<message><source>Programme</source><translation>培训大纲</translation></message>
<message><source>Progress</source><translation>进度</translation></message>
<message><source>Progress has been recorded. A replan keeps it. Solving from the start plans everything anew, without it.</source><translation>已有进度记录。重排会保留它；从头求解则不考虑进度，全部重新安排。</translation></message>
<message><source>Progress is recorded on the accepted schedule. This one starts afresh, without it.</source><translation>已采用的排程上记有进度。这份排程从头开始，不含这些进度。</translation></message>
<message><source>Progress of the search</source><translation>搜索进展</translation></message>
<message><source>Qualified</source><translation>中级</translation></message>
<message><source>Qualified</source><comment>example</comment><translation>中级</translation></message>
<message><source>R&amp;ows</source><translation>行(&amp;O)</translation></message>
<message><source>Raise on stands</source><comment>example</comment><translation>举升上支架</translation></message>
<message><source>Rate</source><translation>时薪</translation></message>
<message><source>Rate per hour</source><translation>时薪</translation></message>
<message><source>Ravi Shenoy</source><comment>example</comment><translation>沈瑞</translation></message>
<message><source>Re&amp;name the plan</source><translation>重命名计划(&amp;N)</translation></message>
<message><source>Re-attach link</source><translation>改接逻辑关系</translation></message>
<message><source>Re-cover the seats</source><comment>example</comment><translation>更换座椅套</translation></message>
<message><source>Reaching the targets</source><translation>达到目标</translation></message>
<message><source>Read fault memory</source><comment>example</comment><translation>读取故障存储</translation></message>
<message><source>Read out the flight recorders</source><comment>example</comment><translation>读取飞行记录器</translation></message>
<message><source>Read the &amp;file again</source><translation>重新读取文件(&amp;F)</translation></message>
<message><source>Reading…</source><translation>正在读取…</translation></message>
<message><source>Ready</source><translation>达标时间</translation></message>
<message><source>Ready to import</source><translation>可以导入</translation></message>
<message><source>Ready to import, with {notes}</source><translation>可以导入，有 {notes}</translation></message>
<message><source>Reassemble the labeller</source><comment>example</comment><translation>重新组装贴标机</translation></message>
<message><source>Rebuild the cap chute</source><comment>example</comment><translation>修复落盖滑道</translation></message>
<message><source>Receiving inspection</source><comment>example</comment><translation>接收检验</translation></message>
<message><source>Recent plans</source><translation>最近的计划</translation></message>
<message><source>Reception</source><comment>example</comment><translation>接车</translation></message>
<message><source>Recharge the air conditioning</source><comment>example</comment><translation>空调加注制冷剂</translation></message>
<message><source>Record</source><translation>记录</translation></message>
<message><source>Record progress</source><translation>记录进度</translation></message>
<message><source>Recover</source><translation>恢复</translation></message>
<message><source>Recover unsaved work?</source><translation>要恢复未保存的工作吗？</translation></message>
<message><source>Redo</source><translation>重做</translation></message>
<message><source>Refill and bleed the circuit</source><comment>example</comment><translation>回路加油并排气</translation></message>
<message><source>Refill oil and coolant</source><comment>example</comment><translation>加注机油和冷却液</translation></message>
<message><source>Refill the gearbox</source><comment>example</comment><translation>加注变速箱油</translation></message>
<message><source>Refit engine covers</source><comment>example</comment><translation>装回发动机罩</translation></message>
<message><source>Refit guards</source><comment>example</comment><translation>装回防护罩</translation></message>
<message><source>Refit the alternator</source><comment>example</comment><translation>装回发电机</translation></message>
<message><source>Refit the batteries</source><comment>example</comment><translation>装回蓄电池</translation></message>
<message><source>Refit the dashboard</source><comment>example</comment><translation>装回仪表台</translation></message>
<message><source>Refit the filling valves</source><comment>example</comment><translation>装回灌装阀</translation></message>
<message><source>Refit the galley and lavatory</source><comment>example</comment><translation>装回厨房和盥洗室</translation></message>
<message><source>Refit the heads</source><comment>example</comment><translation>装回旋盖头</translation></message>
<message><source>Refit the lift cylinder</source><comment>example</comment><translation>装回举升油缸</translation></message>
<message><source>Refit the prop shafts</source><comment>example</comment><translation>装回传动轴</translation></message>
<message><source>Refit the radiator</source><comment>example</comment><translation>装回散热器</translation></message>
<message><source>Refit the seats</source><comment>example</comment><translation>装回座椅</translation></message>
<message><source>Refit the starter</source><comment>example</comment><translation>装回起动机</translation></message>
<message><source>Refit the wheels</source><comment>example</comment><translation>装回车轮</translation></message>
<message><source>Refit wheels and brakes</source><comment>example</comment><translation>装回机轮和刹车</translation></message>
<message><source>Regional jet C-check (made-up example)</source><comment>example</comment><translation>支线客机定检（虚构示例）</translation></message>
<message><source>Release</source><comment>example</comment><translation>放行</translation></message>
<message><source>Release all pins</source><translation>解除全部锁定</translation></message>
<message><source>Release hydraulic pressure</source><comment>example</comment><translation>释放液压</translation></message>
<message><source>Release pins</source><translation>解除锁定</translation></message>
<message><source>Release the pin</source><translation>解除锁定</translation></message>
<message><source>Reline the front brakes</source><comment>example</comment><translation>更换前制动衬片</translation></message>
<message><source>Reline the rear brakes</source><comment>example</comment><translation>更换后制动衬片</translation></message>
<message><source>Remarks</source><translation>备注</translation></message>
<message><source>Remove</source><translation>移除</translation></message>
<message><source>Remove engine covers</source><comment>example</comment><translation>拆发动机罩</translation></message>
<message><source>Remove guards</source><comment>example</comment><translation>拆除防护罩</translation></message>
<message><source>Remove holiday</source><translation>取消节假日</translation></message>
<message><source>Remove the batteries</source><comment>example</comment><translation>拆下蓄电池</translation></message>
<message><source>Remove the capping heads</source><comment>example</comment><translation>拆下旋盖头</translation></message>
<message><source>Remove the dashboard</source><comment>example</comment><translation>拆下仪表台</translation></message>
<message><source>Remove the galley and lavatory</source><comment>example</comment><translation>拆下厨房和盥洗室</translation></message>
<message><source>Remove the left main gear leg</source><comment>example</comment><translation>拆下左主起落架支柱</translation></message>
<message><source>Remove the lift cylinder</source><comment>example</comment><translation>拆下举升油缸</translation></message>
<message><source>Remove the prop shafts</source><comment>example</comment><translation>拆下传动轴</translation></message>
<message><source>Remove the radiator</source><comment>example</comment><translation>拆下散热器</translation></message>
<message><source>Remove the seats</source><comment>example</comment><translation>拆下座椅</translation></message>
<message><source>Remove the wheels</source><comment>example</comment><translation>拆下车轮</translation></message>
<message><source>Remove their links</source><translation>删除它们的逻辑关系</translation></message>
<message><source>Remove wheels and brakes</source><comment>example</comment><translation>拆下机轮和刹车</translation></message>
<message><source>Remove {links}</source><translation>删除 {links}</translation></message>
<message><source>Rename</source><translation>重命名</translation></message>
<message><source>Rename model</source><translation>重命名型号</translation></message>
<message><source>Rename scenario</source><translation>重命名情景</translation></message>
<message><source>Rename task</source><translation>重命名工序</translation></message>
<message><source>Rename the plan</source><translation>重命名计划</translation></message>
<message><source>Rename work package</source><translation>重命名工作包</translation></message>
<message><source>Rename…</source><translation>重命名…</translation></message>
<message><source>Renew belts and tensioner</source><comment>example</comment><translation>更换皮带和张紧轮</translation></message>
<message><source>Renew boom hoses</source><comment>example</comment><translation>更换吊臂软管</translation></message>
<message><source>Renew brake hoses</source><comment>example</comment><translation>更换制动软管</translation></message>
<message><source>Renew lamps and beacons</source><comment>example</comment><translation>更换灯具和警示灯</translation></message>
<message><source>Renew placards and markings</source><comment>example</comment><translation>更新标牌和标识</translation></message>
<message><source>Renew rollers and pads</source><comment>example</comment><translation>更换辊轮和衬垫</translation></message>
<message><source>Renew the guard switches</source><comment>example</comment><translation>更换防护罩开关</translation></message>
<message><source>Renew universal joints</source><comment>example</comment><translation>更换万向节</translation></message>
<message><source>Renew valve seals</source><comment>example</comment><translation>更换阀密封件</translation></message>
<message><source>Renew wipers and washers</source><comment>example</comment><translation>更换雨刮和洗涤器</translation></message>
<message><source>Repair chafed wiring</source><comment>example</comment><translation>修复磨损的线路</translation></message>
<message><source>Repair the frames</source><comment>example</comment><translation>修理机架</translation></message>
<message><source>Repair the seat and belts</source><comment>example</comment><translation>修理座椅和安全带</translation></message>
<message><source>Repairing the rest</source><translation>正在调整其余工序</translation></message>
<message><source>Repairing the schedule around the pin…</source><translation>正在围绕锁定项调整排程…</translation></message>
<message><source>Replace</source><translation>替换</translation></message>
<message><source>Replace files?</source><translation>要替换文件吗？</translation></message>
<message><source>Replace flap track rollers</source><comment>example</comment><translation>更换襟翼滑轨滚轮</translation></message>
<message><source>Replace the APU starter</source><comment>example</comment><translation>更换辅助动力装置起动机</translation></message>
<message><source>Replace the boom angle sensor</source><comment>example</comment><translation>更换吊臂角度传感器</translation></message>
<message><source>Replace the cargo door seal</source><comment>example</comment><translation>更换货舱门封严</translation></message>
<message><source>Replace the drive inverters</source><comment>example</comment><translation>更换变频器</translation></message>
<message><source>Replace the elevator actuator</source><comment>example</comment><translation>更换升降舵作动器</translation></message>
<message><source>Replace the file?</source><translation>要替换该文件吗？</translation></message>
<message><source>Replace the fuel pump on engine 2</source><comment>example</comment><translation>更换 2 号发动机燃油泵</translation></message>
<message><source>Replace the heater fan</source><comment>example</comment><translation>更换暖风机</translation></message>
<message><source>Replace the label camera</source><comment>example</comment><translation>更换标签相机</translation></message>
<message><source>Replace the shifts</source><translation>替换班次</translation></message>
<message><source>Replace the shifts with a usual pattern</source><translation>用常见班制替换现有班次</translation></message>
<message><source>Replace the torque sensors</source><comment>example</comment><translation>更换扭矩传感器</translation></message>
<message><source>Replace the trunnion bushes</source><comment>example</comment><translation>更换耳轴衬套</translation></message>
<message><source>Replace the water pump</source><comment>example</comment><translation>更换水泵</translation></message>
<message><source>Replace the weather radar antenna</source><comment>example</comment><translation>更换气象雷达天线</translation></message>
<message><source>Replace wheel speed sensors</source><comment>example</comment><translation>更换轮速传感器</translation></message>
<message><source>Replan</source><translation>重排</translation></message>
<message><source>Replan from now</source><translation>从现在起重排</translation></message>
<message><source>Replan from {now}</source><translation>从 {now} 起重排</translation></message>
<message><source>Replan…</source><translation>重排…</translation></message>
<message><source>Report</source><translation>报表</translation></message>
<message><source>Reports are printed from a schedule. Press Solve first.</source><translation>报表根据排程打印。请先按“求解”。</translation></message>
<message><source>Reseal rib 7, left tank</source><comment>example</comment><translation>左油箱 7 号肋重新密封</translation></message>
<message><source>Reseal the lift cylinder</source><comment>example</comment><translation>更换举升油缸密封</translation></message>
<message><source>Reseal the steering ram</source><comment>example</comment><translation>更换转向油缸密封</translation></message>
<message><source>Resize shift</source><translation>调整班次时长</translation></message>
<message><source>Resource {text}</source><translation>资源 {text}</translation></message>
<message><source>Rest</source><translation>休息</translation></message>
<message><source>Restart now</source><translation>立即重新启动</translation></message>
<message><source>Rested</source><translation>已休息好</translation></message>
<message><source>Resting to {day} {at:%H:%M}</source><translation>休息至{day} {at:%H:%M}</translation></message>
<message><source>Resting until</source><translation>休息至</translation></message>
<message><source>Restore electrical power</source><comment>example</comment><translation>恢复供电</translation></message>
<message><source>Review the records and sign the release</source><comment>example</comment><translation>审核记录并签署放行</translation></message>
<message><source>Rewire the heaters</source><comment>example</comment><translation>加热器重新接线</translation></message>
<message><source>Rig the door mechanism</source><comment>example</comment><translation>调试舱门机构</translation></message>
<message><source>Rig the elevator and flaps</source><comment>example</comment><translation>校装升降舵和襟翼</translation></message>
<message><source>Rivet the cabin floor and frames</source><comment>example</comment><translation>铆接客舱地板和隔框</translation></message>
<message><source>Rivet the door surround</source><comment>example</comment><translation>铆接门框</translation></message>
<message><source>Rivet the floor and frames</source><comment>example</comment><translation>铆接地板和隔框</translation></message>
<message><source>Rivet the floor beams</source><comment>example</comment><translation>铆接地板梁</translation></message>
<message><source>Riveter</source><comment>example</comment><translation>铆工</translation></message>
<message><source>Road test</source><comment>example</comment><translation>路试</translation></message>
<message><source>Rosa Ibarra</source><comment>example</comment><translation>罗莎</translation></message>
<message><source>Rosa Quintero</source><comment>example</comment><translation>秦蓉</translation></message>
<message><source>Roster</source><translation>排班表</translation></message>
<message><source>Rows cannot be moved while the table is sorted.</source><translation>表格排序时不能移动行。</translation></message>
<message><source>Rows with nothing but a title were read as headings, not tasks</source><translation>只有标题的行被读作小标题，而不是工序</translation></message>
<message><source>Rows with nothing but an ID were left out</source><translation>只有编号的行未导入</translation></message>
<message><source>Rows with tasks under them became work packages</source><translation>下面带有工序的行已作为工作包</translation></message>
<message><source>Rows with the same name were read as one person</source><translation>同名的行被读作同一个人</translation></message>
<message><source>Rows without an ID were given one</source><translation>没有编号的行已自动编号</translation></message>
<message><source>Run the hydraulic lines</source><comment>example</comment><translation>敷设液压管路</translation></message>
<message><source>Run the shift</source><translation>当班执行</translation></message>
<message><source>Run with water</source><comment>example</comment><translation>通水试运行</translation></message>
<message><source>Runs on until {end}</source><translation>持续到 {end}</translation></message>
<message><source>Runs unattended</source><translation>无人值守</translation></message>
<message><source>S&amp;hift</source><translation>班次(&amp;H)</translation></message>
<message><source>S&amp;olve</source><translation>求解(&amp;O)</translation></message>
<message><source>S&amp;top</source><translation>停止(&amp;T)</translation></message>
<message><source>SVG drawing (*.svg)</source><translation>SVG 矢量图 (*.svg)</translation></message>
<message><source>Sam Adeyemi</source><comment>example</comment><translation>安森</translation></message>
<message><source>Sam Whitlock</source><comment>example</comment><translation>魏山</translation></message>
<message><source>Samir Haddad</source><comment>example</comment><translation>韩森</translation></message>
<message><source>Sat</source><translation>周六</translation></message>
<message><source>Saturday</source><translation>星期六</translation></message>
<message><source>Save</source><translation>保存</translation></message>
<message><source>Save &amp;as…</source><translation>另存为(&amp;A)…</translation></message>
<message><source>Save as P&amp;DF…</source><translation>另存为 PDF(&amp;D)…</translation></message>
<message><source>Save as PDF</source><translation>另存为 PDF</translation></message>
<message><source>Save as PDF…</source><translation>另存为 PDF…</translation></message>
<message><source>Save as picture</source><translation>另存为图片</translation></message>
<message><source>Save as picture…</source><translation>另存为图片…</translation></message>
<message><source>Save somewhere else</source><translation>保存到别处</translation></message>
<message><source>Save staffing as picture…</source><translation>人力负荷另存为图片…</translation></message>
<message><source>Save the changes to “{plan}”?</source><translation>要保存对“{plan}”的更改吗？</translation></message>
<message><source>Save the chart as a PNG or SVG picture</source><translation>把图表另存为 PNG 或 SVG 图片</translation></message>
<message><source>Save the plan</source><translation>保存计划</translation></message>
<message><source>Save under another name</source><translation>以其他名称保存</translation></message>
<message><source>Saved</source><translation>已保存</translation></message>
<message><source>Saved “{name}” in {folder}</source><translation>已将“{name}”保存到 {folder}</translation></message>
<message><source>Saves</source><translation>节省</translation></message>
<message><source>Scenario</source><translation>情景</translation></message>
<message><source>Scenarios</source><translation>情景</translation></message>
<message><source>Schedule</source><translation>排程</translation></message>
<message><source>Schedule as &amp;CSV…</source><translation>排程导出为 CSV(&amp;C)…</translation></message>
<message><source>Schedule them</source><translation>为他们排程</translation></message>
<message><source>Seal the wing box seams</source><comment>example</comment><translation>翼盒接缝密封</translation></message>
<message><source>Sealant cures</source><comment>example</comment><translation>密封胶固化</translation></message>
<message><source>Search the manual</source><translation>搜索手册</translation></message>
<message><source>Searching</source><translation>正在搜索</translation></message>
<message><source>See the training</source><translation>查看培训</translation></message>
<message><source>Seen</source><translation>确认</translation></message>
<message><source>Select a person</source><translation>请选择人员</translation></message>
<message><source>Select a skill</source><translation>请选择工种</translation></message>
<message><source>Select a skill or machine</source><translation>请选择工种或设备</translation></message>
<message><source>Select a task to set its crew, equipment, dates and notes.</source><translation>选择一道工序，可设置它的所需人员、设备、日期和备注。</translation></message>
<message><source>Select all</source><translation>全选</translation></message>
<message><source>Select equipment</source><translation>请选择设备</translation></message>
<message><source>Select the task's next link</source><translation>选择该工序的下一条逻辑关系</translation></message>
<message><source>Senior</source><translation>高级</translation></message>
<message><source>Senior</source><comment>example</comment><translation>高级</translation></message>
<message><source>Sent to the printer: {report}</source><translation>已发送到打印机：{report}</translation></message>
<message><source>Service the nose gear strut</source><comment>example</comment><translation>勤务前起落架减震支柱</translation></message>
<message><source>Service the outriggers</source><comment>example</comment><translation>保养支腿</translation></message>
<message><source>Service the product pump</source><comment>example</comment><translation>保养料泵</translation></message>
<message><source>Service the steering pump</source><comment>example</comment><translation>保养转向泵</translation></message>
<message><source>Service the thrust reversers</source><comment>example</comment><translation>勤务反推装置</translation></message>
<message><source>Set absences and rest beside the table.</source><translation>请在表格旁设置缺勤和休息。</translation></message>
<message><source>Set baseline</source><translation>设置基准</translation></message>
<message><source>Set cap torque</source><comment>example</comment><translation>设定旋盖扭矩</translation></message>
<message><source>Set hydraulic pressures</source><comment>example</comment><translation>调定液压压力</translation></message>
<message><source>Set interruptions</source><translation>设置中断</translation></message>
<message><source>Set the deadline to the earliest finish that any crew could reach</source><translation>把截止时间设为任何配备所能达到的最早完工时间</translation></message>
<message><source>Set the deadline, unit costs and outages, then press Solve to find the smallest crew.</source><translation>设置截止时间、单位投入和停用，然后按“求解”找出最少定员。</translation></message>
<message><source>Set the fuselage in the jig</source><comment>example</comment><translation>机身上型架</translation></message>
<message><source>Set up the access platforms</source><comment>example</comment><translation>搭设工作平台</translation></message>
<message><source>Set valve clearances</source><comment>example</comment><translation>调整气门间隙</translation></message>
<message><source>Several projects were joined in one plan</source><translation>多个项目已合并为一个计划</translation></message>
<message><source>Share</source><translation>占比</translation></message>
<message><source>Sheet</source><translation>工作表</translation></message>
<message><source>Sheet metal</source><comment>example</comment><translation>钣金</translation></message>
<message><source>Shi&amp;ft</source><translation>班次(&amp;F)</translation></message>
<message><source>Shift</source><translation>班次</translation></message>
<message><source>Shifts</source><translation>班次</translation></message>
<message><source>Shifts in a row</source><translation>连续班数</translation></message>
<message><source>Shifts with at least three hours between 23:00 and 06:00.</source><translation>在 23:00 至 06:00 之间至少有三小时的班次。</translation></message>
<message><source>Shifts worked</source><translation>出勤班数</translation></message>
<message><source>Shiftwright cannot read {kind} files such as {file}.</source><translation>Shiftwright 不能读取 {file} 这样的 {kind} 文件。</translation></message>
<message><source>Shiftwright ended before this work was saved:</source><translation>Shiftwright 在保存以下工作之前就退出了：</translation></message>
<message><source>Shiftwright manual</source><translation>Shiftwright 手册</translation></message>
<message><source>Shiftwright plans</source><translation>Shiftwright 计划</translation></message>
<message><source>Shiftwright template</source><translation>Shiftwright 模板</translation></message>
<message><source>Shortest piece</source><translation>最短分段</translation></message>
<message><source>Shortest rest</source><translation>最短休息</translation></message>
<message><source>Show</source><translation>显示</translation></message>
<message><source>Show all tasks</source><translation>显示全部工序</translation></message>
<message><source>Show all tasks, or one work package</source><translation>显示全部工序，或某个工作包</translation></message>
<message><source>Show another week</source><translation>再显示一周</translation></message>
<message><source>Show links</source><translation>显示逻辑关系</translation></message>
<message><source>Show neighbours only</source><translation>只显示相邻工序</translation></message>
<message><source>Show only the selected task and those linked to it</source><translation>只显示所选工序及与它相连的工序</translation></message>
<message><source>Show only what is found</source><translation>只显示找到的内容</translation></message>
<message><source>Show or hide the list of problems (F8)</source><translation>显示或隐藏问题列表 (F8)</translation></message>
<message><source>Show staffing</source><translation>显示人力负荷</translation></message>
<message><source>Show the baseline</source><translation>显示基准</translation></message>
<message><source>Shutdown</source><comment>example</comment><translation>停机</translation></message>
<message><source>Side &amp;panel</source><translation>侧边栏(&amp;P)</translation></message>
<message><source>Sign off</source><comment>example</comment><translation>签字确认</translation></message>
<message><source>Signed</source><translation>签字</translation></message>
<message><source>Simplified Chinese (GBK)</source><translation>简体中文 (GBK)</translation></message>
<message><source>Skill</source><translation>工种</translation></message>
<message><source>Skill or machine</source><translation>工种或设备</translation></message>
<message><source>Skilled</source><comment>example</comment><translation>熟练工</translation></message>
<message><source>Skills</source><translation>工种</translation></message>
<message><source>Smallest crew</source><translation>最少定员</translation></message>
<message><source>Solid: the best found. Dashed: no plan can do better than that.</source><translation>实线：找到的最佳结果。虚线：任何方案都不可能比它更好。</translation></message>
<message><source>Solve</source><translation>求解</translation></message>
<message><source>Solve again</source><translation>重新求解</translation></message>
<message><source>Solve chooses who trains toward which. Nobody fills two rows, and nobody learns a skill they do not hold.</source><translation>由求解决定谁朝哪个目标培养。一人不能占两行，也不会去学自己不具备的工种。</translation></message>
<message><source>Solve finds a range of plans, {promise}. Then you pick one.</source><translation>求解会找出一系列方案，{promise}。然后由您选定一个。</translation></message>
<message><source>Solve finds who should do which work in each build, so that people reach the targets.</source><translation>求解会找出每个台次中谁该做哪些工作，使人员达到目标。</translation></message>
<message><source>Solve from the start</source><translation>从头求解</translation></message>
<message><source>Solve or replan first: the schedule is out of date.</source><translation>排程已过期，请先求解或重排。</translation></message>
<message><source>Solve the plan and keep its schedule as a scenario. Then change the plan, and see here what moved.</source><translation>先求解，再把排程存为情景。之后修改计划，就能在这里看到哪些地方变了。</translation></message>
<message><source>Solve the plan first.</source><translation>请先求解。</translation></message>
<message><source>Solve the plan to see each person's work, day by day.</source><translation>求解后即可逐日查看每个人的工作。</translation></message>
<message><source>Solve the plan to see its cost by person, skill and work package.</source><translation>求解后即可按人员、工种和工作包查看成本。</translation></message>
<message><source>Solve works out who does what, and when. You can stop it at any time.</source><translation>求解会算出谁在何时做什么。您随时可以停止。</translation></message>
<message><source>Solving the plan three ways…</source><translation>正在按三种方式求解…</translation></message>
<message><source>Solving…</source><translation>正在求解…</translation></message>
<message><source>Some efficiencies, experience or thresholds are missing. Start from usual values for each grade.</source><translation>有些效率、经验或门槛尚未填写。可以先采用各等级的常用值。</translation></message>
<message><source>Someone else has changed “{file}”. Open it again to see their version.</source><translation>别人修改了“{file}”。重新打开它可查看对方的版本。</translation></message>
<message><source>Someone has gone home</source><translation>有人离岗</translation></message>
<message><source>Someone has gone home…</source><translation>有人离岗…</translation></message>
<message><source>Someone is chosen twice.</source><translation>有人被选了两次。</translation></message>
<message><source>Someone with several skills is counted once.</source><translation>具备多个工种的人只计一次。</translation></message>
<message><source>Someone with several trades counts in each of them.</source><translation>具备多个工种的人在每个工种中都计入。</translation></message>
<message><source>Something happened</source><translation>突发情况</translation></message>
<message><source>Something went wrong</source><translation>出错了</translation></message>
<message><source>Sooner</source><translation>更早</translation></message>
<message><source>Sooner than never</source><translation>比不中断提前</translation></message>
<message><source>Sort ascending</source><translation>升序排列</translation></message>
<message><source>Sort by start</source><translation>按开始时间排序</translation></message>
<message><source>Sort descending</source><translation>降序排列</translation></message>
<message><source>Sort tasks</source><translation>工序排序</translation></message>
<message><source>Sorted by {heading}, for viewing only.</source><translation>已按“{heading}”排序，仅供查看。</translation></message>
<message><source>Specialist</source><comment>example</comment><translation>专家</translation></message>
<message><source>Stack staffing by grade</source><translation>人力负荷按等级堆叠</translation></message>
<message><source>Staffing</source><translation>人力负荷</translation></message>
<message><source>Start</source><translation>开始</translation></message>
<message><source>Start a new plan with these people, equipment and shifts</source><translation>用这些人员、设备和班次开始一个新计划</translation></message>
<message><source>Start and check for leaks</source><comment>example</comment><translation>起动并检漏</translation></message>
<message><source>Start from an empty task list</source><translation>从空白的工序表开始</translation></message>
<message><source>Start next plan</source><translation>开始下一个计划</translation></message>
<message><source>Start to finish</source><translation>开始-完成</translation></message>
<message><source>Start to finish (SF)</source><translation>开始-完成 (SF)</translation></message>
<message><source>Start to start</source><translation>开始-开始</translation></message>
<message><source>Start to start (SS)</source><translation>开始-开始 (SS)</translation></message>
<message><source>Start-up</source><comment>example</comment><translation>开机</translation></message>
<message><source>Started</source><translation>开始于</translation></message>
<message><source>Started</source><comment>button</comment><translation>已开始</translation></message>
<message><source>Started now</source><translation>现在开始</translation></message>
<message><source>Steady</source><translation>稳妥</translation></message>
<message><source>Steady: change as little as possible</source><translation>稳妥：改动尽量少</translation></message>
<message><source>Stefan Moser</source><comment>example</comment><translation>莫思凡</translation></message>
<message><source>Still short of practice after the last build: {people}.</source><translation>最后一个台次后练习仍不足：{people}。</translation></message>
<message><source>Stop</source><translation>停止</translation></message>
<message><source>Stop and keep the best so far ({keys})</source><translation>停止并保留目前的最佳结果 ({keys})</translation></message>
<message><source>Stop and use this</source><translation>停止并采用</translation></message>
<message><source>Stopped before a schedule was found.</source><translation>尚未找到排程就已停止。</translation></message>
<message><source>Stopped.</source><translation>已停止。</translation></message>
<message><source>Stopping</source><translation>正在停止</translation></message>
<message><source>Strip the filling valves</source><comment>example</comment><translation>拆解灌装阀</translation></message>
<message><source>Strip the glue unit</source><comment>example</comment><translation>拆解涂胶装置</translation></message>
<message><source>Structures</source><comment>example</comment><translation>结构</translation></message>
<message><source>Such as Mechanic</source><translation>例如：机修工</translation></message>
<message><source>Sun</source><translation>周日</translation></message>
<message><source>Sunday</source><translation>星期日</translation></message>
<message><source>Swing the gear and flaps</source><comment>example</comment><translation>收放起落架和襟翼</translation></message>
<message><source>Systems</source><comment>example</comment><translation>系统</translation></message>
<message><source>T&amp;hreads</source><translation>线程数(&amp;H)</translation></message>
<message><source>Tail and flight controls</source><comment>example</comment><translation>尾翼和飞控</translation></message>
<message><source>Take off the chains</source><comment>example</comment><translation>拆下链条</translation></message>
<message><source>Taken by</source><translation>接手人</translation></message>
<message><source>Taken over by</source><translation>接班人</translation></message>
<message><source>Takes</source><translation>用时</translation></message>
<message><source>Tank sealant cures</source><comment>example</comment><translation>油箱密封胶固化</translation></message>
<message><source>Tanks ventilate</source><comment>example</comment><translation>油箱通风</translation></message>
<message><source>Target {number} asks for the skill “{skill}”, which is not in the plan.</source><translation>目标 {number} 要求工种“{skill}”，但计划中没有它。</translation></message>
<message><source>Target {number}, {target}, cannot be reached: {reason}.</source><translation>目标 {number}（{target}）无法达到：{reason}。</translation></message>
<message><source>Targets</source><translation>目标</translation></message>
<message><source>Targets reached</source><translation>达标时间</translation></message>
<message><source>Targets {numbers} cannot all be reached: there is too little such work. They take at least {needed} of practice in {skill}, and the programme holds {offered}.</source><translation>目标 {numbers} 无法全部达到：这类工作太少。它们至少需要 {needed}的{skill}练习，而培训大纲中只有 {offered}。</translation></message>
<message><source>Task</source><translation>工序</translation></message>
<message><source>Task or shift</source><translation>工序或班次</translation></message>
<message><source>Tasks</source><translation>工序</translation></message>
<message><source>Tasks as read</source><translation>读到的工序</translation></message>
<message><source>Tasks done in parts</source><translation>分段完成的工序</translation></message>
<message><source>Tasks in elapsed time run without people, so their assignments were left out</source><translation>按自然时间计的工序无需人员，其分配未导入</translation></message>
<message><source>Tasks in elapsed time run without people, so their crews were left out</source><translation>按自然时间计的工序无需人员，其所需人员未导入</translation></message>
<message><source>Tasks of other projects were left out, with their links</source><translation>其他项目的任务及其逻辑关系未导入</translation></message>
<message><source>Tasks on show</source><translation>显示的工序</translation></message>
<message><source>Tasks with the same work package are grouped, and can be folded.</source><translation>工作包相同的工序归为一组，可以折叠。</translation></message>
<message><source>Team {team} day {day}</source><translation>{team} 组第 {day} 天</translation></message>
<message><source>Technician</source><comment>example</comment><translation>技工</translation></message>
<message><source>Test and charge the batteries</source><comment>example</comment><translation>检测蓄电池并充电</translation></message>
<message><source>Test charging and lights</source><comment>example</comment><translation>测试充电和灯光</translation></message>
<message><source>Test radios and transponders</source><comment>example</comment><translation>测试无线电和应答机</translation></message>
<message><source>Test the brakes</source><comment>example</comment><translation>测试制动</translation></message>
<message><source>Test the emergency lights</source><comment>example</comment><translation>测试应急灯</translation></message>
<message><source>Test the injectors</source><comment>example</comment><translation>检测喷油器</translation></message>
<message><source>Test the safety circuits</source><comment>example</comment><translation>测试安全回路</translation></message>
<message><source>Test the shift solenoids</source><comment>example</comment><translation>检测换挡电磁阀</translation></message>
<message><source>Tester</source><comment>example</comment><translation>检测</translation></message>
<message><source>Tests</source><comment>example</comment><translation>试验</translation></message>
<message><source>Text &amp;encoding</source><translation>文字编码(&amp;E)</translation></message>
<message><source>Thai</source><translation>泰文</translation></message>
<message><source>Thandi Mokoena</source><comment>example</comment><translation>穆丹</translation></message>
<message><source>That date is before the plan's start, {start}.</source><translation>该日期早于计划的开始日期 {start}。</translation></message>
<message><source>That did not work. Your plan is still here; it is best to save it now.</source><translation>操作未能完成。您的计划仍在，建议现在就保存。</translation></message>
<message><source>That has not happened yet: it is now {now}.</source><translation>那个时间还没到：现在是 {now}。</translation></message>
<message><source>That is too long after the plan's start.</source><translation>该时间距计划的开始太久。</translation></message>
<message><source>The ID “{new}” already belongs to {holder}.</source><translation>编号“{new}”已属于{holder}。</translation></message>
<message><source>The XER file holds no project. In P6, export a project, not only resources or roles.</source><translation>该 XER 文件不含项目。请在 P6 中导出项目，而不只是资源或角色。</translation></message>
<message><source>The XER file is cut short: its last line, %E, is missing. Export it again.</source><translation>该 XER 文件不完整：缺少最后一行 %E。请重新导出。</translation></message>
<message><source>The XML declares a document type (DOCTYPE), which could define entities. It is not read.</source><translation>该 XML 声明了文档类型 (DOCTYPE)，其中可能定义实体，因此不予读取。</translation></message>
<message><source>The XML is damaged or cut short at line {lineno}, column {offset}: {code}.</source><translation>XML 在第 {lineno} 行第 {offset} 列处损坏或不完整：{code}。</translation></message>
<message><source>The calendar "{calendar}" has no working time in its week.</source><translation>日历“{calendar}”一周之内没有工作时间。</translation></message>
<message><source>The chain is {chain}.</source><translation>工序链为{chain}。</translation></message>
<message><source>The clocks change while {person} rests from {begin} to {end}: the real rest is {real}, and the least rest is {min_rest}.</source><translation>{person}从 {begin} 到 {end} 休息期间有夏令时切换：实际休息 {real}，而至少应休息 {min_rest}。</translation></message>
<message><source>The comparison was cancelled.</source><translation>对比已取消。</translation></message>
<message><source>The copied cells ({size}) do not fit from here. Start further up or left.</source><translation>复制的单元格（{size}）从这里放不下。请从更靠上或靠左的位置开始。</translation></message>
<message><source>The crane has its yearly test on Tuesday morning.</source><comment>example</comment><translation>行车周二上午年检。</translation></message>
<message><source>The days on which the shift begins, such as Mon-Fri or Mon, Wed, Sat.</source><translation>该班次在哪几天开始，例如“周一至周五”或“周一、周三、周六”。</translation></message>
<message><source>The deadline is {deadline}.</source><translation>截止时间为 {deadline}。</translation></message>
<message><source>The deadline must come after the plan's start, {start}.</source><translation>截止时间必须晚于计划的开始时间 {start}。</translation></message>
<message><source>The deadline, {deadline}, cannot be met.</source><translation>无法满足截止时间 {deadline}。</translation></message>
<message><source>The deadline, {deadline}, cannot be met: the work {reason}</source><translation>无法满足截止时间 {deadline}：工作{reason}</translation></message>
<message><source>The deadline, {deadline}, is before the plan starts, {start}.</source><translation>截止时间 {deadline} 早于计划的开始时间 {start}。</translation></message>
<message><source>The details are in {path}</source><translation>详细信息见 {path}</translation></message>
<message><source>The earliest possible is {earliest}.</source><translation>最早只能到 {earliest}。</translation></message>
<message><source>The encoding {encoding} is not known.</source><translation>无法识别编码{encoding}。</translation></message>
<message><source>The end must come after the beginning, {span}.</source><translation>结束必须晚于开始时间 {span}。</translation></message>
<message><source>The exchange leg arrives on Wednesday morning.</source><comment>example</comment><translation>交换件周三上午到货。</translation></message>
<message><source>The export failed</source><translation>导出失败</translation></message>
<message><source>The file does not say what encoding it has. It was read as {encoding}, {code}: if {sample} looks wrong, choose another encoding.</source><translation>文件没有注明编码，已按{encoding}（{code}）读取：如果{sample}看起来不对，请另选编码。</translation></message>
<message><source>The file has changed</source><translation>文件已被更改</translation></message>
<message><source>The file has no calendar, so work is Monday to Friday, 08:00 to 17:00, less an hour at noon.</source><translation>文件没有日历，工作时间按周一至周五 08:00 至 17:00、午休一小时计。</translation></message>
<message><source>The file has no start date, so the plan starts on the next working day.</source><translation>文件没有开始日期，计划从下一个工作日开始。</translation></message>
<message><source>The file holds no tasks to plan.</source><translation>文件中没有可安排的工序。</translation></message>
<message><source>The file is damaged</source><translation>文件已损坏</translation></message>
<message><source>The file is past the limit of {limit:,} {what}.</source><translation>文件超出上限：{what}最多为 {limit:,}。</translation></message>
<message><source>The file records progress: {tasks} finished and {count:,} under way. Solving ignores it and plans every task at its whole duration, unless you import only the work that remains (--remaining).</source><translation>文件中记有进度：{tasks}已完成，{count:,} 道进行中。求解时会忽略进度，按完整工期安排每道工序，除非只导入尚余的工作 (--remaining)。</translation></message>
<message><source>The file's text is in no encoding that could be recognised.</source><translation>无法识别文件文字的编码。</translation></message>
<message><source>The first Solve on a computer takes longer. You can go on working meanwhile.</source><translation>在一台电脑上首次求解需要较长时间。在此期间您可以继续工作。</translation></message>
<message><source>The first result appears here as soon as there is one.</source><translation>一有结果，就会显示在这里。</translation></message>
<message><source>The first row is {cells}.</source><translation>第一行是{cells}。</translation></message>
<message><source>The first schedule appears here as soon as there is one.</source><translation>一有排程，就会显示在这里。</translation></message>
<message><source>The folder already holds {there}.</source><translation>该文件夹中已有 {there}。</translation></message>
<message><source>The glass is delivered at 08:30.</source><comment>example</comment><translation>玻璃 08:30 送到。</translation></message>
<message><source>The goal “{goal}” has no method “{method}”. It has {choices}.</source><translation>目标“{goal}”没有算法“{method}”。可用的有 {choices}。</translation></message>
<message><source>The hidden sheet “{sheet}” is damaged. Delete it, and the other sheets will be read.</source><translation>隐藏的工作表“{sheet}”已损坏。删除它之后即可读取其他工作表。</translation></message>
<message><source>The lag runs through &amp;nights and breaks</source><translation>时距按自然时间计，含夜间和休息(&amp;N)</translation></message>
<message><source>The lag runs through nights and breaks</source><translation>时距按自然时间计，含夜间和休息</translation></message>
<message><source>The language changes when Shiftwright starts again. You can save your work first.</source><translation>Shiftwright 重新启动后语言才会改变。您可以先保存工作。</translation></message>
<message><source>The last good version has {tasks}. It is the plan as it was before the save of {time}.</source><translation>最近的完好版本有 {tasks}。它是 {time} 那次保存之前的计划。</translation></message>
<message><source>The least cost, once raised by the share of the programme that training takes (Ctrl+B)</source><translation>按培训占整个大纲的比例加权后，成本最低的方案 (Ctrl+B)</translation></message>
<message><source>The least grade that may do it</source><translation>可以做它的最低等级</translation></message>
<message><source>The least grade wanted in this skill. Leave it empty if the skill is not wanted.</source><translation>该工种要求的最低等级。不要求该工种则留空。</translation></message>
<message><source>The least time between the end of one shift and the start of the next.</source><translation>上一班结束到下一班开始之间的最短时间。</translation></message>
<message><source>The limit is clock time from the start of a build, nights included.</source><translation>时限是从台次开始算起的自然时间，含夜间。</translation></message>
<message><source>The line moves on</source><comment>example</comment><translation>生产线移站</translation></message>
<message><source>The link from {source} to {target} joins two models, so no build keeps it.</source><translation>从{source}到{target}的逻辑关系跨越两个型号，任何台次都不会遵守它。</translation></message>
<message><source>The list has no IDs, so predecessor 1 was read as its first task, and so on.</source><translation>清单没有编号，因此紧前工序 1 被读作第一道工序，依此类推。</translation></message>
<message><source>The list has no shifts, so the plan is on day work: {description}.</source><translation>清单没有班次，计划按常日班安排：{description}。</translation></message>
<message><source>The list has no start date, so the plan starts on {start}.</source><translation>清单没有开始日期，计划从 {start} 开始。</translation></message>
<message><source>The list of problems (F8) has {count} more.</source><translation>问题列表 (F8) 中另有 {count} 项。</translation></message>
<message><source>The lowest grade begins at 0%, so that everyone has a grade.</source><translation>最低等级从 0% 起算，这样人人都有等级。</translation></message>
<message><source>The manual is missing: there is no file {path}.</source><translation>找不到手册：文件 {path} 不存在。</translation></message>
<message><source>The method “{method}” cannot keep {rule}. Choose the method “auto”.</source><translation>算法“{method}”不支持{rule}。请选择算法“auto”。</translation></message>
<message><source>The method “{method}” cannot keep {rule}: see {names}. Choose the method “auto”.</source><translation>算法“{method}”不支持{rule}：见{names}。请选择算法“auto”。</translation></message>
<message><source>The most hours of shifts, breaks included, for one person in any seven days.</source><translation>一个人在任意七天内最多的在班小时数，含工间休息。</translation></message>
<message><source>The most shifts that one person may work without a day off.</source><translation>一个人不休班最多可连续上的班数。</translation></message>
<message><source>The name “{name}” is already in use.</source><translation>名称“{name}”已被使用。</translation></message>
<message><source>The next build is now build 1.</source><translation>下一个台次现在是第 1 台次。</translation></message>
<message><source>The next plan cannot start before this one, {start}.</source><translation>下一个计划不能早于本计划的开始时间 {start}。</translation></message>
<message><source>The only shifts of {those}, who may then work any shift.</source><translation>这是 {those}仅有的班次，之后他们可上任何班次。</translation></message>
<message><source>The open plan keeps its own start, shifts and people.</source><translation>当前计划保留自己的开始时间、班次和人员。</translation></message>
<message><source>The paper is too small for this report. Choose A4 or Letter.</source><translation>纸张太小，放不下此报表。请选择 A4 或 Letter。</translation></message>
<message><source>The past cannot stay as it is. {message}</source><translation>已发生的部分无法保持原样。{message}</translation></message>
<message><source>The plan as it is now</source><translation>当前计划</translation></message>
<message><source>The plan as it was exported, with what the other sheets do not show. Please leave it as it is.</source><translation>这是导出时的计划，含其他工作表未显示的内容。请勿改动。</translation></message>
<message><source>The plan changed: starting again</source><translation>计划已更改：重新开始</translation></message>
<message><source>The plan could not be opened</source><translation>无法打开计划</translation></message>
<message><source>The plan has all the people and machines that this crew needs.</source><translation>计划已具备此定员所需的全部人员和设备。</translation></message>
<message><source>The plan has changed since this roster was made.</source><translation>这份排班表生成之后，计划已有更改。</translation></message>
<message><source>The plan has changed, so a smaller crew may now do.</source><translation>计划已更改，现在也许用更少的人就够了。</translation></message>
<message><source>The plan has changed, so these results are out of date.</source><translation>计划已更改，这些结果已过期。</translation></message>
<message><source>The plan has changed, so this training plan is out of date.</source><translation>计划已更改，此培训方案已过期。</translation></message>
<message numerus="yes"><source>The plan has changed, so {n} of these {total} are out of date.</source><translation><numerusform>计划已更改，这 {total} 个方案中有 {n} 个已过期。</numerusform></translation></message>
<message><source>The plan has changed. Try again to see what would help now.</source><translation>计划已更改。请重试，看看现在增加什么有效。</translation></message>
<message><source>The plan has no accepted schedule to print. Solve it first.</source><translation>计划没有已采用的排程可供打印。请先求解。</translation></message>
<message><source>The plan has no schedule now. Solve it to compare.</source><translation>计划目前没有排程。求解后才能对比。</translation></message>
<message><source>The plan has no skills yet. Add them on the People page.</source><translation>计划中还没有工种。请在“人员”页添加。</translation></message>
<message><source>The plan has no such shifts, so these limits on people were left out</source><translation>计划中没有这些班次，因此对人员的这些限制未导入</translation></message>
<message><source>The plan has no trade called “{unknown}”.</source><translation>计划中没有名为“{unknown}”的工种。</translation></message>
<message><source>The plan has no working time: {cause}.</source><translation>计划没有工作时间：{cause}。</translation></message>
<message><source>The plan has {count:,} breaks; the limit is {most:,}.</source><translation>计划有 {count:,} 次工间休息，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} kinds of equipment; the limit is {most:,}.</source><translation>计划有 {count:,} 种设备，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} links; the limit is {most:,}.</source><translation>计划有 {count:,} 条逻辑关系，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} people; the limit is {most:,}.</source><translation>计划有 {count:,} 人，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} shifts; the limit is {most:,}.</source><translation>计划有 {count:,} 个班次，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} skills; the limit is {most:,}.</source><translation>计划有 {count:,} 个工种，上限为 {most:,}。</translation></message>
<message><source>The plan has {count:,} tasks; the limit is {most:,}.</source><translation>计划有 {count:,} 道工序，上限为 {most:,}。</translation></message>
<message><source>The plan is already open</source><translation>该计划已被打开</translation></message>
<message><source>The plan is past the limit of {most:,} shifts beginning in a day.</source><translation>计划超出上限：一天内最多开始 {most:,} 个班次。</translation></message>
<message><source>The plan is past the limit of {most:,} shifts on set dates.</source><translation>计划超出上限：指定日期的班次最多 {most:,} 个。</translation></message>
<message><source>The plan is past the limit of {most:,} shifts under way at once.</source><translation>计划超出上限：同时进行的班次最多 {most:,} 个。</translation></message>
<message><source>The plan keeps {crew} that it could do without.</source><translation>计划中仍保留着用不上的 {crew}。</translation></message>
<message><source>The plan must start before its deadline, {deadline}. Move that first.</source><translation>计划必须在截止时间 {deadline} 之前开始。请先调整截止时间。</translation></message>
<message><source>The plan now gives it other figures.</source><translation>按现在的计划，它的指标已有变化。</translation></message>
<message><source>The plan starts {start}, so nothing can be recorded before that.</source><translation>计划于 {start} 开始，不能记录更早的进度。</translation></message>
<message><source>The plan that comes nearest to the best of both (Ctrl+B)</source><translation>两项指标都最接近最优的方案 (Ctrl+B)</translation></message>
<message><source>The plan was not saved</source><translation>计划未保存</translation></message>
<message><source>The plan's deadline, on the Shifts page, holds for each build too.</source><translation>“班次”页中计划的截止时间对每个台次同样有效。</translation></message>
<message><source>The plan's name, as it is printed. Click to change it.</source><translation>计划的名称，打印时会用到。单击可修改。</translation></message>
<message><source>The plan's schedule is out of date. Solve again for a fair comparison.</source><translation>计划的排程已过期。请重新求解，对比才有意义。</translation></message>
<message><source>The plan's start must be in a year from {first} up to {last}, not in {year}.</source><translation>计划的开始年份必须在 {first} 至 {last} 之间，不能是 {year}。</translation></message>
<message numerus="yes"><source>The plan's {n} tasks become this model.</source><translation><numerusform>计划中的 {n} 道工序将归入此型号。</numerusform></translation></message>
<message><source>The planning step must be from 1 min to 24 h. 5 or 15 min suits most work.</source><translation>计划步长必须在 1 分钟到 24 小时之间。5 或 15 分钟适合大多数工作。</translation></message>
<message><source>The product whose builds include this task, for training on the job.</source><translation>哪种产品的台次包含此工序，用于在岗培训。</translation></message>
<message><source>The programme ends with {time} of practice still missing.</source><translation>培训大纲结束时，仍缺 {time}的练习。</translation></message>
<message><source>The programme has no builds</source><translation>培训大纲中没有台次</translation></message>
<message><source>The programme has no targets, so there is nothing to train for.</source><translation>培训大纲没有目标，因此无需培训。</translation></message>
<message><source>The programme has no targets.</source><translation>培训大纲没有目标。</translation></message>
<message><source>The programme is over, with {time} of practice missing.</source><translation>培训大纲已结束，仍缺 {time}的练习。</translation></message>
<message><source>The project was scheduled back from its finish date, which became the deadline.</source><translation>该项目是从完成日期倒排的，该日期已作为截止时间。</translation></message>
<message><source>The report “{kind}” needs {needs}.</source><translation>报表“{kind}”需要{needs}。</translation></message>
<message><source>The rollers are being calibrated until 09:00.</source><comment>example</comment><translation>试验台校准到 09:00。</translation></message>
<message><source>The roster names “{person}”, who is not in the plan.</source><translation>排班表中有“{person}”，但计划中没有此人。</translation></message>
<message><source>The rows were read as tasks. If they are people, call the sheet or the file People.</source><translation>这些行被读作工序。如果它们是人员，请把工作表或文件命名为“人员”。</translation></message>
<message><source>The same as {other}.</source><translation>与{other}相同。</translation></message>
<message><source>The schedule before this one {loss}. Undo brings it back.</source><translation>上一份排程{loss}。撤销即可恢复它。</translation></message>
<message><source>The schedule cannot be shown</source><translation>无法显示排程</translation></message>
<message><source>The schedule costs {total}, paying for {paid}.</source><translation>此排程的成本为 {total}，按{paid}计薪。</translation></message>
<message><source>The schedule does not say how many people and machines it needs: it has no “sizes”.</source><translation>排程没有说明需要多少人员和设备：缺少“sizes”。</translation></message>
<message><source>The schedule gives a lower bound of {bound}, above its own {first}, {value}.</source><translation>排程给出的下界 {bound} 高于它自己的 {first}（{value}）。</translation></message>
<message><source>The schedule gives a size for “{name}”, which is not in the plan.</source><translation>排程给出了“{name}”的数量，但计划中没有它。</translation></message>
<message><source>The schedule gives its builds_to_target as {said}, but it is {value}.</source><translation>排程给出的 builds_to_target 是 {said}，实际是 {value}。</translation></message>
<message><source>The schedule gives its {key} as {said}, but it is {value}.</source><translation>排程给出的 {key} 是 {said}，实际是 {value}。</translation></message>
<message><source>The schedule has them on {those}. Solve again afterwards.</source><translation>排程安排他们做 {those}。之后请重新求解。</translation></message>
<message><source>The schedule holds the task “{task}”, which is not in the plan.</source><translation>排程中有工序“{task}”，但计划中没有它。</translation></message>
<message><source>The schedule holds {held}, but the programme has {count}.</source><translation>排程中有 {held}，但培训大纲中有 {count}。</translation></message>
<message><source>The schedule is out of date. Solve again, and then keep it.</source><translation>排程已过期。请重新求解后再保存。</translation></message>
<message><source>The schedule is out of date. Solve or replan first.</source><translation>排程已过期。请先求解或重排。</translation></message>
<message><source>The schedule is out of date: it breaks rules of the plan as it now is.</source><translation>排程已过期：它违反了当前计划的规则。</translation></message>
<message><source>The schedule sizes a crew, but the plan has no deadline.</source><translation>此排程用于测算定员，但计划没有截止时间。</translation></message>
<message><source>The schedule will lose {pieces} of work.</source><translation>排程将失去 {pieces}工作。</translation></message>
<message><source>The schedule's size for “{name}” is {size:,}, which is below 0.</source><translation>排程中“{name}”的数量为 {size:,}，小于 0。</translation></message>
<message><source>The schedule's size for “{name}” is {size:,}; the limit is {most:,}.</source><translation>排程中“{name}”的数量为 {size:,}，上限为 {most:,}。</translation></message>
<message><source>The search failed, but its best schedule is kept.</source><translation>搜索失败，但已保留它找到的最佳排程。</translation></message>
<message><source>The search failed.</source><translation>搜索失败。</translation></message>
<message><source>The second person stays at the hatch.</source><comment>example</comment><translation>第二人须守在人孔处。</translation></message>
<message><source>The selected day</source><translation>所选的一天</translation></message>
<message><source>The sheets Schedule and Roster are for looking at: changes to them are not read.</source><translation>“排程”和“排班表”两个工作表仅供查看：对它们的修改不会读入。</translation></message>
<message><source>The shift “{shift}” lasts {length} and begins anew every {every}.</source><translation>班次“{shift}”长 {length}，却每 {every}就重新开始。</translation></message>
<message><source>The shift “{shift}” {text}. Check both.</source><translation>班次“{shift}”{text}。请检查这两项。</translation></message>
<message><source>The shifts that the person may work.</source><translation>此人可上的班次。</translation></message>
<message><source>The shifts that the person may work. Blank means any</source><translation>此人可上的班次。留空表示不限</translation></message>
<message><source>The solver made a schedule that breaks a rule: {message}</source><translation>求解器得出的排程违反了规则：{message}</translation></message>
<message><source>The soonest finish found, by how often each task may be put aside for more urgent work.</source><translation>按每道工序可为更紧急的工作让路的次数，分别找到的最早完工时间。</translation></message>
<message><source>The step to the plan above</source><translation>换成上一行的方案</translation></message>
<message><source>The targets are met already.</source><translation>目标均已达到。</translation></message>
<message><source>The targets are not reached within the {builds}.</source><translation>在 {builds}内无法达到目标。</translation></message>
<message><source>The targets are reached after build {number} of {total}.</source><translation>目标在第 {number} 台次（共 {total} 个）后达到。</translation></message>
<message><source>The targets are reached {figure}.</source><translation>达标时间：{figure}。</translation></message>
<message><source>The task cannot start earlier, such as before a part arrives.</source><translation>工序不能早于此时开始，例如零件到货之前。</translation></message>
<message><source>The task may stop at the end of a shift, and go on later with the same or another crew.</source><translation>工序可以在班次结束时停下，之后由同一班组或其他班组继续。</translation></message>
<message><source>The task must be finished by then.</source><translation>工序必须在此之前完成。</translation></message>
<message><source>The tasks need {count:,} people; the limit is {limit:,}.</source><translation>这些工序需要 {count:,} 人，上限为 {limit:,}。</translation></message>
<message><source>The tasks, people, shifts, progress and schedule become those of “{name}”. Undo brings these back.</source><translation>工序、人员、班次、进度和排程都将变为“{name}”中的样子。撤销可以恢复现状。</translation></message>
<message><source>The time on the shop floor. Type another, such as 14:30.</source><translation>车间的当前时间。可以输入其他时间，例如 14:30。</translation></message>
<message><source>The time zone “{time_zone}” is not known, so clock changes are not checked. Name one such as Europe/London.</source><translation>无法识别时区“{time_zone}”，因此不检查夏令时切换。请使用 Asia/Shanghai 这样的名称。</translation></message>
<message><source>The time zone “{time_zone}” is not known, so clock changes cannot be pointed out.</source><translation>无法识别时区“{time_zone}”，因此不能提示夏令时切换。</translation></message>
<message><source>The trades held, each with its grade</source><translation>所具备的工种及各自的等级</translation></message>
<message><source>The weight of time against cost must be from 0 to 1, not {weight:g}.</source><translation>时间相对于成本的权重必须在 0 到 1 之间，不能是 {weight:g}。</translation></message>
<message><source>The work and the people are the same.</source><translation>工作和人员都相同。</translation></message>
<message><source>The work can never finish: an outage outlasts the plan's working time.</source><translation>工作永远无法完成：有一次停用一直持续到计划的工作时间结束之后。</translation></message>
<message><source>The work finishes {finish}, {over} after the deadline of {deadline}.</source><translation>工作于 {finish} 完成，比截止时间 {deadline} 晚 {over}。</translation></message>
<message><source>The work would not be done within {longest_years} years of the plan's start.</source><translation>工作无法在计划开始后的 {longest_years} 年内完成。</translation></message>
<message><source>The work would run past the limit of {longest_years} years from the plan's start.</source><translation>工作将超出计划开始后 {longest_years} 年的上限。</translation></message>
<message><source>The workbook is damaged, or is not .xlsx. Open it in Excel and save it again.</source><translation>工作簿已损坏，或不是 .xlsx。请用 Excel 打开并重新保存。</translation></message>
<message numerus="yes"><source>The {n} builds cost {cost}.</source><translation><numerusform>{n} 个台次的成本为 {cost}。</numerusform></translation></message>
<message><source>The {selected_tasks}</source><translation>{selected_tasks}</translation></message>
<message><source>There are no rows under the headings.</source><translation>表头下面没有数据行。</translation></message>
<message><source>There are {count:,} more errors.</source><translation>另有 {count:,} 个错误。</translation></message>
<message><source>There is no accepted schedule to replan. Solve the plan first.</source><translation>没有已采用的排程可供重排。请先求解。</translation></message>
<message><source>There is no goal “{goal}”. The goals are {names}.</source><translation>没有目标“{goal}”。可用的目标有 {names}。</translation></message>
<message><source>There is no grade “{graded}”. Try {names}.</source><translation>没有等级“{graded}”。请试试 {names}。</translation></message>
<message><source>There is no paper called “{paper}”. The papers are {names}.</source><translation>没有名为“{paper}”的纸张。可用的纸张有 {names}。</translation></message>
<message><source>There is no report called “{name}”. The reports are: {names}.</source><translation>没有名为“{name}”的报表。可用的报表有：{names}。</translation></message>
<message><source>There is no schedule to keep. Solve the plan first.</source><translation>没有可保存的排程。请先求解。</translation></message>
<message><source>There is no sheet {wanted}, only {names}.</source><translation>没有工作表{wanted}，只有{names}。</translation></message>
<message><source>There is no shift “{item}”. The choices are {known}.</source><translation>没有班次“{item}”。可选：{known}。</translation></message>
<message><source>There is no skill “{name}”. The skills are {known}.</source><translation>没有工种“{name}”。现有工种：{known}。</translation></message>
<message><source>There is no task “{source}”.</source><translation>没有工序“{source}”。</translation></message>
<message><source>There is no task “{task}”.</source><translation>没有工序“{task}”。</translation></message>
<message><source>There is no task “{typed}”.</source><translation>没有工序“{typed}”。</translation></message>
<message><source>There is no working time for {task} after that.</source><translation>此后没有可供{task}使用的工作时间。</translation></message>
<message><source>There is not enough memory for a plan this large or this long (MemoryError).</source><translation>内存不足，无法处理规模这么大或时间这么长的计划 (MemoryError)。</translation></message>
<message><source>There is nothing to paste. Copy some cells first.</source><translation>没有可粘贴的内容。请先复制一些单元格。</translation></message>
<message><source>There is nothing to show in these rows.</source><translation>这些行中没有可显示的内容。</translation></message>
<message><source>There is nothing to solve yet. Add some tasks first.</source><translation>还没有可求解的内容。请先添加一些工序。</translation></message>
<message><source>There is one plan to choose from.</source><translation>只有一个方案可选。</translation></message>
<message><source>These are numbered like summaries but were read as tasks</source><translation>以下各行的编号像汇总行，但被读作工序</translation></message>
<message><source>These are on the calendar "{own}", and were put on the project's</source><translation>以下工序原用日历“{own}”，已改用项目日历</translation></message>
<message><source>These calendars state no hours, and were given Monday to Friday, 08:00 to 17:00</source><translation>以下日历没有给出工作时间，已按周一至周五 08:00 至 17:00 计</translation></message>
<message><source>These columns mix real dates with dates as text, so check that Excel did not swap day and month</source><translation>以下各列混有真正的日期和文本形式的日期，请检查 Excel 是否颠倒了日和月</translation></message>
<message><source>These columns were read as trades</source><translation>以下各列被读作工种</translation></message>
<message><source>These columns{place} were not read</source><translation>以下各列{place}未读取</translation></message>
<message><source>These grades were added, from lowest to highest and all at the same pace</source><translation>已添加以下等级，由低到高，速度均相同</translation></message>
<message><source>These had a predecessor that was not imported; that link is gone</source><translation>以下工序的某道紧前工序未导入，相应的逻辑关系已去掉</translation></message>
<message><source>These have fewer units than one task asks for, so they were given enough</source><translation>以下资源的数量少于单道工序的需求，已补足</translation></message>
<message><source>These have no duration, and became milestones</source><translation>以下工序没有工期，已作为里程碑</translation></message>
<message><source>These have no duration, which was worked out from their dates</source><translation>以下工序没有工期，已按其日期推算</translation></message>
<message><source>These have working hours of their own, and were given the project's</source><translation>以下资源有自己的工作时间，已改用项目的工作时间</translation></message>
<message><source>These rows above the headings{place} were not read</source><translation>表头上方的以下各行{place}未读取</translation></message>
<message><source>These sheets change how the open plan is set up</source><translation>以下工作表会改变当前计划的设置</translation></message>
<message><source>These sheets were not read</source><translation>以下工作表未读取</translation></message>
<message><source>These stand for other files, and became single tasks</source><translation>以下任务代表其他文件，已各作为一道工序</translation></message>
<message><source>These tasks are not in the import, and stay as they are</source><translation>以下工序不在导入内容中，保持不变</translation></message>
<message><source>These tasks wait for each other in a loop: {names}. Remove one link.</source><translation>以下工序相互等待，形成回路：{names}。请删除其中一条逻辑关系。</translation></message>
<message><source>These were linked to an activity that was not imported; that link is gone</source><translation>以下作业与未导入的作业相连，相应的逻辑关系已去掉</translation></message>
<message><source>These were scheduled by hand, and now follow their links</source><translation>以下工序原为手动排定，现按逻辑关系排程</translation></message>
<message><source>They are absent from now, {now}. Their work goes to others, or waits.</source><translation>此人从现在（{now}）起缺勤。其工作将交给别人，或者等待。</translation></message>
<message><source>They get numbered names, which you can type over.</source><translation>他们会得到带序号的名称，可以直接改写。</translation></message>
<message><source>They went as planned</source><translation>它们都按计划进行了</translation></message>
<message><source>They were not done: plan them again</source><translation>它们没有做：重新安排</translation></message>
<message><source>Third policy: once per</source><translation>第三种策略的中断间隔</translation></message>
<message><source>This equipment was added, with as many of each as one task needs</source><translation>已添加以下设备，数量按单道工序的需求计</translation></message>
<message><source>This export is made from a schedule. Press Solve first.</source><translation>此项导出需要排程。请先按“求解”。</translation></message>
<message><source>This file cannot be imported</source><translation>无法导入此文件</translation></message>
<message><source>This is Primavera's own XML. In P6 choose File &gt; Export &gt; Primavera PM (XER) instead.</source><translation>这是 Primavera 专用的 XML。请改在 P6 中选择“文件 &gt; 导出 &gt; Primavera PM (XER)”。</translation></message>
<message><source>This is a fault in Shiftwright ({error}).</source><translation>这是 Shiftwright 自身的故障（{error}）。</translation></message>
<message><source>This is an Excel 2003 XML spreadsheet. Open it in Excel and save it as .xlsx.</source><translation>这是 Excel 2003 XML 表格。请用 Excel 打开并另存为 .xlsx。</translation></message>
<message><source>This is not MS Project XML: it begins with {tag}, not Project.</source><translation>这不是 MS Project XML：它以{tag}开头，而不是 Project。</translation></message>
<message><source>This is not a Primavera XER file: it does not begin with ERMHDR.</source><translation>这不是 Primavera XER 文件：它不以 ERMHDR 开头。</translation></message>
<message><source>This is the best schedule found, but it is late.</source><translation>这是找到的最佳排程，但有延误。</translation></message>
<message><source>This is your work as it was on {time}. Save it to keep it.</source><translation>这是您在 {time} 时的工作。请保存以免丢失。</translation></message>
<message><source>This needs a schedule for your own crew. Solve with the goal “Finish soonest” first.</source><translation>这需要一份按现有人员得出的排程。请先以“最早完工”为目标求解。</translation></message>
<message><source>This needs a schedule of the plan's own people. Solve the plan first.</source><translation>这需要一份按本计划人员得出的排程。请先求解。</translation></message>
<message><source>This plan cannot be solved yet: it has {count}. Click one below to go to its cause.</source><translation>此计划还不能求解：有 {count}。单击下面任一项可转到其原因。</translation></message>
<message><source>This plan could not be checked, through a fault in Shiftwright.</source><translation>由于 Shiftwright 自身的故障，无法检查此计划。</translation></message>
<message><source>This plan has no costs to trade</source><translation>此计划没有可权衡的成本</translation></message>
<message><source>This plan has no costs to trade: nobody has a rate. {where}</source><translation>此计划没有可权衡的成本：没有人设有时薪。{where}</translation></message>
<message><source>This plan has no schedule, so nobody is resting.</source><translation>本计划没有排程，因此没有人在休息。</translation></message>
<message numerus="yes"><source>This plan has no {kind} called {names}. Create them?</source><translation><numerusform>此计划中没有名为{names}的{kind}。要创建吗？</numerusform></translation></message>
<message><source>This plan runs until {finish}; its later shifts are not counted.</source><translation>本计划持续到 {finish}；其后的班次不计在内。</translation></message>
<message><source>This row overlaps an earlier one. Enter them one at a time.</source><translation>该行与前面的某一行重叠。请逐行输入。</translation></message>
<message><source>This schedule is for the crew that Crew size found: the people here are stand-ins.</source><translation>此排程对应“定员”页测算出的配备：这里的人员是假定的。</translation></message>
<message><source>This schedule is out of date, and so are these costs.</source><translation>此排程已过期，这些成本也已过期。</translation></message>
<message><source>This schedule is out of date.</source><translation>此排程已过期。</translation></message>
<message><source>This shift runs only on its dates. Clear “Only on” to give it days of the week.</source><translation>该班次只在指定日期进行。清除“仅限日期”后才能设置上班日。</translation></message>
<message><source>This task has begun, so only its crew can change. Drag it in the view by person.</source><translation>该工序已经开始，只能更换人员。请在按人员视图中拖动它。</translation></message>
<message><source>This workbook has a password, or is an old .xls. Save it as .xlsx, without a password.</source><translation>该工作簿有密码，或是旧的 .xls 格式。请另存为不带密码的 .xlsx。</translation></message>
<message><source>This would close a loop, so that no task in it could start: {names}.</source><translation>这会形成回路，其中任何工序都无法开始：{names}。</translation></message>
<message><source>Those assigned to only a part of these are now needed throughout</source><translation>只分配到以下工序一部分的资源，现在全程都需要</translation></message>
<message><source>Three shifts</source><translation>三班制</translation></message>
<message><source>Thu</source><translation>周四</translation></message>
<message><source>Thursday</source><translation>星期四</translation></message>
<message><source>Tidy</source><translation>整理</translation></message>
<message><source>Tidy the network</source><translation>整理网络图</translation></message>
<message><source>Time against cost</source><translation>工期与成本权衡</translation></message>
<message><source>Time against labour</source><translation>工期与工时权衡</translation></message>
<message><source>Time factor</source><translation>时间系数</translation></message>
<message><source>Time left</source><translation>剩余时间</translation></message>
<message><source>Time limit and method</source><translation>时间上限和算法</translation></message>
<message><source>Time zone</source><translation>时区</translation></message>
<message><source>To</source><translation>到</translation></message>
<message><source>To</source><comment>of two schedules</comment><translation>新方案</translation></message>
<message><source>To size a crew, the plan needs a deadline.</source><translation>要测算定员，计划必须有截止时间。</translation></message>
<message><source>To train on the job, everyone needs an efficiency in each skill. It is missing for {names}.</source><translation>要进行在岗培训，每个人的每个工种都要有效率。尚缺：{names}。</translation></message>
<message><source>To train on the job, everyone needs some experience, above 0, in each skill. It is missing for {names}.</source><translation>要进行在岗培训，每个人的每个工种都要有大于 0 的经验。尚缺：{names}。</translation></message>
<message><source>To train on the job, the plan needs a programme with at least one build.</source><translation>要进行在岗培训，计划的培训大纲中至少要有一个台次。</translation></message>
<message><source>To train on the job, the plan needs grades with thresholds, the lowest at 0.</source><translation>要进行在岗培训，计划的各等级都要有效率门槛，最低一级为 0。</translation></message>
<message><source>Tom Ekberg</source><comment>example</comment><translation>艾同</translation></message>
<message><source>Tom Eriksen</source><comment>example</comment><translation>艾涛</translation></message>
<message><source>Tomás Herrera</source><comment>example</comment><translation>何涛</translation></message>
<message><source>Torque the spar bolts in two passes, and have them witnessed.</source><comment>example</comment><translation>翼梁螺栓分两遍拧紧，须有人见证。</translation></message>
<message><source>Total cost</source><translation>总成本</translation></message>
<message><source>Totals were left out</source><translation>合计行未导入</translation></message>
<message><source>Tow in and set the docking</source><comment>example</comment><translation>拖入机库并搭设坞架</translation></message>
<message><source>Tow out and refuel</source><comment>example</comment><translation>拖出机库并加油</translation></message>
<message><source>Trade or crew</source><translation>工种或所需人员</translation></message>
<message><source>Trade-offs</source><translation>方案权衡</translation></message>
<message><source>Trade-offs plot</source><translation>方案权衡图</translation></message>
<message><source>Trades</source><translation>工种</translation></message>
<message><source>Trades, Equipment</source><translation>工种、设备</translation></message>
<message><source>Traditional Chinese (Big5)</source><translation>繁体中文 (Big5)</translation></message>
<message><source>Train on the job</source><translation>在岗培训</translation></message>
<message><source>Trainee</source><comment>example</comment><translation>学员</translation></message>
<message><source>Training</source><translation>培训</translation></message>
<message><source>Training plan</source><translation>培训方案</translation></message>
<message><source>Trains toward</source><translation>培养目标</translation></message>
<message><source>Trains toward {target}, which takes {need} of practice, and is ready after build {number}.</source><translation>培养目标为{target}，需要练习 {need}，在第 {number} 台次后达标。</translation></message>
<message><source>Trains toward {target}, which takes {need} of practice. After the last build, {left} is still missing.</source><translation>培养目标为{target}，需要练习 {need}。最后一个台次后仍差 {left}。</translation></message>
<message><source>Transmission</source><comment>example</comment><translation>传动系</translation></message>
<message><source>Truck major service (made-up example)</source><comment>example</comment><translation>卡车大保养（虚构示例）</translation></message>
<message><source>Truck released</source><comment>example</comment><translation>卡车放行</translation></message>
<message><source>Try one more person, machine or shift, and see which saves most time</source><translation>试着增加一个人、一台设备或一个班次，看哪个最省时间</translation></message>
<message><source>Trying…</source><translation>正在尝试…</translation></message>
<message><source>Tue</source><translation>周二</translation></message>
<message><source>Tuesday</source><translation>星期二</translation></message>
<message><source>Tunde Nwosu</source><comment>example</comment><translation>吴东</translation></message>
<message><source>Turkish</source><translation>土耳其文</translation></message>
<message><source>Two shifts</source><translation>两班制</translation></message>
<message><source>Two teams take turns on 12-hour days; your people are shared out between them</source><translation>两个班组轮流上 12 小时白班；现有人员将分到两组</translation></message>
<message><source>Type</source><translation>类型</translation></message>
<message><source>Type 90, 1.5h, 1:30 or 1h 30m. A day is 8 h, and 0 makes a milestone.</source><translation>输入 90、1.5小时、1:30 或 1小时30分。一天按 8 小时计，0 即为里程碑。</translation></message>
<message><source>Type IDs or names: 3, 4. With 5SS+30m, this starts 30 min after 5 starts.</source><translation>输入编号或名称：3, 4。写成 5SS+30m，表示 5 开始 30 分钟后本工序开始。</translation></message>
<message><source>Type a crane, bay or zone…</source><translation>输入吊车、工位或作业区…</translation></message>
<message><source>Type a date…</source><translation>输入日期…</translation></message>
<message><source>Type a grade…</source><translation>输入等级…</translation></message>
<message><source>Type a length such as 30 min.</source><translation>请输入时长，例如 30 分钟。</translation></message>
<message><source>Type a model to add a build…</source><translation>输入型号以添加台次…</translation></message>
<message><source>Type a name for the work.</source><translation>请输入这项工作的名称。</translation></message>
<message><source>Type a name.</source><translation>请输入名称。</translation></message>
<message><source>Type a name…</source><translation>输入名称…</translation></message>
<message><source>Type a skill or a name.</source><translation>请输入工种或名称。</translation></message>
<message><source>Type a skill…</source><translation>输入工种…</translation></message>
<message><source>Type a time, such as 14:30 or Tue 06:00.</source><translation>请输入时间，例如 14:30 或 周二 06:00。</translation></message>
<message><source>Type a trade or licence…</source><translation>输入工种或资质…</translation></message>
<message><source>Type an ID.</source><translation>请输入编号。</translation></message>
<message><source>Type and lag…</source><translation>类型和时距…</translation></message>
<message><source>Type here to add a task</source><translation>在此输入以添加工序</translation></message>
<message><source>Type how many, the trade and the least grade: 2 Fitter (Senior), Inspector.</source><translation>输入人数、工种和最低等级：2 钳工 (高级), 检验员。</translation></message>
<message><source>Type how often the shift comes round, such as 1 day, 8 days or 36 h.</source><translation>请输入该班次多久轮到一次，例如 1 天、8 天或 36 小时。</translation></message>
<message><source>Type less than {share:.4g}%, where {grade} begins.</source><translation>请输入小于 {share:.4g}% 的值，那是{grade}的起点。</translation></message>
<message><source>Type more than {share:.4g}%, where {grade} begins.</source><translation>请输入大于 {share:.4g}% 的值，那是{grade}的起点。</translation></message>
<message><source>Type one date on which the shift is worked.</source><translation>请输入一个上该班的日期。</translation></message>
<message><source>Type or pick a grade; leave it empty if the person lacks the skill.&#10;</source><translation>输入或选择等级；此人不具备该工种则留空。&#10;</translation></message>
<message><source>Type skills and grades, such as Wiring (Senior), or pick grades in the columns to the right.</source><translation>输入工种和等级，例如：布线 (高级)；或在右侧各列中选择等级。</translation></message>
<message><source>Type the crew as trades, such as “2 Fitter, Inspector”.</source><translation>请按工种输入所需人员，例如“2 钳工, 检验员”。</translation></message>
<message><source>Type the first one in the row above, or bring in a list that you have.</source><translation>请在上面的行中输入第一道工序，或导入现有的清单。</translation></message>
<message><source>Type the length of work that earns one interruption, such as 30 min.</source><translation>请输入每做多久可中断一次，例如 30 分钟。</translation></message>
<message><source>Type the name of a model.</source><translation>请输入型号名称。</translation></message>
<message><source>Type to edit; Tab and Enter move on. Rows from Excel can be pasted.</source><translation>直接输入即可编辑；按 Tab 或 Enter 移到下一格。可以粘贴 Excel 中的行。</translation></message>
<message><source>Type what the task holds while it runs: Crane, 2 Stand.</source><translation>输入工序进行时占用的设备：吊车, 2 支架。</translation></message>
<message><source>Type, then Ctrl+Enter fills every selected cell. Ctrl+D fills down.</source><translation>输入后按 Ctrl+Enter 可填入所有选中的单元格。Ctrl+D 向下填充。</translation></message>
<message><source>U&amp;nlink</source><translation>断开(&amp;N)</translation></message>
<message><source>Unattended</source><translation>无人值守</translation></message>
<message><source>Undo</source><translation>撤销</translation></message>
<message><source>Unfold all packages</source><translation>展开所有工作包</translation></message>
<message><source>Unfold all work packages</source><translation>展开所有工作包</translation></message>
<message><source>Ung&amp;roup</source><translation>取消组合(&amp;R)</translation></message>
<message><source>Ungroup tasks</source><translation>取消组合工序</translation></message>
<message><source>Unicode (UTF-8)</source><translation>Unicode (UTF-8)</translation></message>
<message><source>Unit cost</source><translation>单位投入</translation></message>
<message><source>Unsaved changes</source><translation>有未保存的更改</translation></message>
<message><source>Unsaved work</source><translation>未保存的工作</translation></message>
<message><source>Until</source><translation>到</translation></message>
<message><source>Until I press Stop</source><translation>直到按“停止”</translation></message>
<message><source>Until {moment}: {names}</source><translation>至 {moment}：{names}</translation></message>
<message><source>Untitled plan</source><translation>未命名计划</translation></message>
<message><source>Up to the deadline, {until}. A person counts in each skill held.</source><translation>统计到截止时间 {until}。每人在所具备的每个工种中都计入。</translation></message>
<message><source>Up to the schedule's end, {until}. A person counts in each skill held.</source><translation>统计到排程结束 {until}。每人在所具备的每个工种中都计入。</translation></message>
<message><source>Update the &amp;open plan by ID</source><translation>按编号更新当前计划(&amp;O)</translation></message>
<message><source>Update the controller</source><comment>example</comment><translation>升级控制器</translation></message>
<message><source>Update the controllers</source><comment>example</comment><translation>升级控制器</translation></message>
<message><source>Use deadline</source><translation>采用截止时间</translation></message>
<message><source>Use pattern: {pattern}</source><translation>采用班制：{pattern}</translation></message>
<message><source>Use plan {number}</source><translation>采用方案 {number}</translation></message>
<message><source>Use the earliest</source><translation>采用最早时间</translation></message>
<message><source>Use this</source><translation>采用</translation></message>
<message><source>Use this crew</source><translation>采用此定员</translation></message>
<message><source>Use this deadline</source><translation>采用此截止时间</translation></message>
<message><source>Use this finish</source><translation>采用此完工时间</translation></message>
<message><source>Use this plan</source><translation>采用此方案</translation></message>
<message><source>Use this plan, and see who trains toward which target</source><translation>采用此方案，并查看各人的培养目标</translation></message>
<message><source>Used by</source><translation>使用情况</translation></message>
<message><source>Used by {those}. The work will be planned without it.</source><translation>有 {those}在使用。安排这些工作时将不再考虑它。</translation></message>
<message><source>Uses {equipment}</source><translation>使用{equipment}</translation></message>
<message><source>Various</source><translation>多个值</translation></message>
<message><source>Various; type here to add to each</source><translation>各不相同；在此输入可逐一添加</translation></message>
<message><source>WBS notebooks</source><translation>WBS 记事本</translation></message>
<message><source>Wait for Solve to end, or stop it.</source><translation>请等求解结束，或停止它。</translation></message>
<message><source>Wait for the search to end, or stop it, and try again.</source><translation>请等搜索结束或停止它，然后重试。</translation></message>
<message><source>Walk-round inspection</source><comment>example</comment><translation>绕车检查</translation></message>
<message><source>Was</source><translation>原为</translation></message>
<message><source>Wash bay</source><comment>example</comment><translation>洗车位</translation></message>
<message><source>Wash the exterior</source><comment>example</comment><translation>清洗外表</translation></message>
<message><source>We found extra work</source><translation>发现额外工作</translation></message>
<message><source>We found extra work…</source><translation>发现额外工作…</translation></message>
<message><source>Wed</source><translation>周三</translation></message>
<message><source>Wednesday</source><translation>星期三</translation></message>
<message><source>Week</source><translation>周</translation></message>
<message><source>Week grid</source><translation>周排班表</translation></message>
<message><source>Week of {monday}</source><translation>{monday} 起的一周</translation></message>
<message><source>Wei Chen</source><comment>example</comment><translation>陈伟</translation></message>
<message><source>Weigh the aircraft</source><comment>example</comment><translation>飞机称重</translation></message>
<message><source>Weld in the new pipe</source><comment>example</comment><translation>焊接新管</translation></message>
<message><source>Weld the cracked drip tray</source><comment>example</comment><translation>焊补开裂的接水盘</translation></message>
<message><source>Welder</source><comment>example</comment><translation>焊工</translation></message>
<message><source>Went as planned</source><translation>按计划进行</translation></message>
<message><source>Western European</source><translation>西欧</translation></message>
<message><source>Western European (DOS)</source><translation>西欧 (DOS)</translation></message>
<message><source>Western European (Mac)</source><translation>西欧 (Mac)</translation></message>
<message><source>What a later deadline would save</source><translation>推迟截止时间能节省多少</translation></message>
<message><source>What changes</source><translation>工序变更</translation></message>
<message><source>What column {column} holds</source><translation>{column} 列的内容</translation></message>
<message><source>What decides the finish</source><translation>什么决定了完工时间</translation></message>
<message><source>What differs in the plan: {found}.</source><translation>计划的差异：{found}。</translation></message>
<message><source>What follows that task waits for this too</source><translation>该工序的紧后工序也要等这项工作</translation></message>
<message><source>What is added</source><translation>增加的内容</translation></message>
<message><source>What one more person or machine costs. The search keeps the total as low as it can.</source><translation>每增加一人或一台设备的投入。搜索会使总投入尽量低。</translation></message>
<message><source>What to write</source><translation>填写内容</translation></message>
<message><source>What would help most?</source><translation>增加什么最有效？</translation></message>
<message><source>When</source><translation>时间</translation></message>
<message><source>When the limit runs out, for a build that begins at the plan's start.</source><translation>台次若从计划开始时起算，时限届满的时间。</translation></message>
<message><source>When the task is split, every piece but the last is at least this long.</source><translation>工序分段进行时，除最后一段外，每段至少要这么长。</translation></message>
<message><source>When the work can begin</source><translation>工作可以开始的时间</translation></message>
<message><source>Whether people are paid for their working hours on tasks, or for all of each shift that they are rostered on.</source><translation>按工序上的实际工时计薪，还是按所排的整个班次计薪。</translation></message>
<message><source>Who</source><translation>人员</translation></message>
<message><source>Who changes</source><translation>人员变更</translation></message>
<message><source>Who does the work? Type names in the first column, paste them from Excel, or use Add several.</source><translation>由谁来干活？请在第一列输入姓名、从 Excel 粘贴，或使用“批量添加”。</translation></message>
<message><source>Who does what, and when: from a list of tasks to a printed roster.</source><translation>谁在何时做什么：从工序清单到打印好的排班表。</translation></message>
<message><source>Who learns what</source><translation>谁学什么</translation></message>
<message><source>Who trains toward which target</source><translation>各人的培养目标</translation></message>
<message><source>Whole plan as an E&amp;xcel workbook…</source><translation>整个计划导出为 Excel 工作簿(&amp;X)…</translation></message>
<message><source>Whole shifts</source><translation>整个班次</translation></message>
<message><source>Why here?</source><translation>为什么排在这里？</translation></message>
<message><source>Wing box</source><comment>example</comment><translation>翼盒</translation></message>
<message><source>Wings and fuel tanks</source><comment>example</comment><translation>机翼和油箱</translation></message>
<message><source>Wire the avionics bay</source><comment>example</comment><translation>航电舱接线</translation></message>
<message><source>Wire the door sensors</source><comment>example</comment><translation>舱门传感器接线</translation></message>
<message><source>Wire the instrument panel</source><comment>example</comment><translation>仪表板接线</translation></message>
<message><source>Wiring</source><comment>example</comment><translation>布线</translation></message>
<message><source>With</source><translation>同组人员</translation></message>
<message><source>With a time zone, you are warned when a clock change makes a rest too short.</source><translation>设置时区后，夏令时切换导致休息不足时会给出警告。</translation></message>
<message><source>With shifts, the head count on the payroll: those at work and those who rest.</source><translation>有班次时为在册人数：包括在岗的和休息的。</translation></message>
<message><source>With the best schedule of the search that was running.</source><translation>含当时正在进行的搜索所找到的最佳排程。</translation></message>
<message><source>With {crew} the work finishes {finish}, for an investment of {investment}.</source><translation>配备 {crew}，工作于 {finish} 完成，投入为 {investment}。</translation></message>
<message><source>Without fees or hourly rates, every training plan costs nothing.</source><translation>没有费用和时薪，任何培训方案的成本都是零。</translation></message>
<message><source>Without shifts, work goes on round the clock, with no rest, holidays or roster.</source><translation>没有班次时，工作昼夜不停，没有休息、节假日和排班表。</translation></message>
<message><source>Without shifts, work goes on round the clock, with no rest, holidays or roster. Pick a pattern to begin.</source><translation>没有班次时，工作昼夜不停，没有休息、节假日和排班表。请先选择一种班制。</translation></message>
<message><source>Work</source><translation>工作</translation></message>
<message><source>Work</source><comment>bars of a chart</comment><translation>作业</translation></message>
<message><source>Work for each interruption</source><translation>每中断一次对应的工作时长</translation></message>
<message><source>Work package</source><translation>工作包</translation></message>
<message><source>Work packages</source><translation>工作包</translation></message>
<message><source>Work starts and ends on a grid of this size, counted from the plan's start.</source><translation>工作的开始和结束都落在这个间隔的整点上，从计划开始时算起。</translation></message>
<message><source>Work starts {first_day} at {first:%H:%M} and finishes {last_day} at {last:%H:%M}.</source><translation>工作于 {first_day} {first:%H:%M} 开始，{last_day} {last:%H:%M} 完成。</translation></message>
<message><source>Worked in the schedule by {those}. Solve again afterwards.</source><translation>排程中有 {those}上这些班次。之后请重新求解。</translation></message>
<message><source>Worked until</source><translation>做到</translation></message>
<message><source>Worker</source><translation>工人</translation></message>
<message><source>Working it out…</source><translation>正在计算…</translation></message>
<message><source>Working minutes</source><translation>工作分钟数</translation></message>
<message><source>Working time ends {end}, before {task} can finish. Add shifts.</source><translation>工作时间到 {end} 结束，{task}来不及完成。请增加班次。</translation></message>
<message><source>Works as</source><translation>担任工种</translation></message>
<message><source>Workshop bench</source><comment>example</comment><translation>钳工台</translation></message>
<message><source>Workshop crane</source><comment>example</comment><translation>车间行车</translation></message>
<message><source>Would close a loop</source><translation>会形成回路</translation></message>
<message><source>Would interruptions help?</source><translation>中断有帮助吗？</translation></message>
<message><source>Wrote {calendars} to {folder}. Send each person the file with their name.</source><translation>已将 {calendars}写入 {folder}。请把以各人姓名命名的文件发给本人。</translation></message>
<message><source>Yes</source><translation>是</translation></message>
<message><source>Yes: without interruptions, no schedule was found.</source><translation>有帮助：不允许中断时找不到排程。</translation></message>
<message><source>Yes: “{policy}” finishes {gain} sooner.</source><translation>有帮助：“{policy}”可提前 {gain}完工。</translation></message>
<message><source>Yes: “{policy}” keeps the due dates better.</source><translation>有帮助：“{policy}”能更好地满足交期。</translation></message>
<message><source>You can also fix them to a shift or a day off there, and the solver plans around it. Drag to fix many.</source><translation>也可以在那里把此人固定为某个班次或休班，求解器会据此安排。拖动可一次固定多天。</translation></message>
<message><source>You can name new people on the People page.</source><translation>可以在“人员”页给新人员命名。</translation></message>
<message><source>Your work is still here, and the file is as it was.</source><translation>您的工作仍在，文件也保持原样。</translation></message>
<message><source>Yun Lin</source><comment>example</comment><translation>林云</translation></message>
<message><source>Yusuf Demir</source><comment>example</comment><translation>邓宇</translation></message>
<message><source>Zoom in</source><translation>放大</translation></message>
<message><source>Zoom out</source><translation>缩小</translation></message>
<message><source>a baseline</source><translation>一个基准</translation></message>
<message><source>a capacity</source><translation>资源容量</translation></message>
<message><source>a cell begins with a quotation mark but does not end with one</source><translation>某个单元格以引号开头，却没有以引号结尾</translation></message>
<message><source>a cell is past the limit of {most:,} characters, or its quote is never closed</source><translation>某个单元格超过了 {most:,} 个字符的上限，或者它的引号没有闭合</translation></message>
<message><source>a date and time such as 2027-01-04T06:00</source><translation>形如 2027-01-04T06:00 的日期和时间</translation></message>
<message><source>a date and time that exist</source><translation>实际存在的日期和时间</translation></message>
<message><source>a date such as 2027-01-04</source><translation>形如 2027-01-04 的日期</translation></message>
<message><source>a deadline</source><translation>截止时间</translation></message>
<message><source>a demand of job {number}</source><translation>工序 {number} 的资源需求</translation></message>
<message><source>a duration</source><translation>工期</translation></message>
<message><source>a file without an extension</source><translation>没有扩展名的文件</translation></message>
<message><source>a goal that gives plans to choose from</source><translation>能给出多个备选方案的求解目标</translation></message>
<message><source>a level</source><translation>级别</translation></message>
<message><source>a list in square brackets</source><translation>方括号括起的列表</translation></message>
<message><source>a list of links needs a column of predecessors and one of successors.</source><translation>逻辑关系表需要一列紧前工序和一列紧后工序。</translation></message>
<message><source>a list of {length} values in square brackets</source><translation>方括号括起的 {length} 个值</translation></message>
<message><source>a number</source><translation>数字</translation></message>
<message><source>a number no larger than {largest:,}</source><translation>不大于 {largest:,} 的数</translation></message>
<message><source>a schedule of named people with hourly rates</source><translation>按实际人员得出且设有时薪的排程</translation></message>
<message><source>a schedule solved for the goal crew-size</source><translation>以“最少定员”为目标求得的排程</translation></message>
<message><source>a schedule solved for the goal training</source><translation>以“在岗培训”为目标求得的排程</translation></message>
<message><source>a schedule steady</source><translation>尽量少改动排程的要求</translation></message>
<message><source>a successor of job {number}</source><translation>工序 {number} 的紧后工序</translation></message>
<message><source>a time from 00:00 to 23:59</source><translation>00:00 至 23:59 的时刻</translation></message>
<message><source>a whole number</source><translation>整数</translation></message>
<message><source>a year from {first_year} on</source><translation> {first_year} 年或以后的年份</translation></message>
<message><source>absence</source><translation>缺勤</translation></message>
<message><source>absences</source><translation>缺勤</translation></message>
<message><source>activity codes</source><translation>作业分类码</translation></message>
<message><source>activity steps</source><translation>作业步骤</translation></message>
<message><source>after a wait of {duration}</source><translation>等待 {duration}之后</translation></message>
<message><source>after its start, no shift runs outside the breaks</source><translation>计划开始后，除去工间休息就没有班次了</translation></message>
<message><source>after its start, no shift runs outside the breaks for a whole step of {step}</source><translation>计划开始后，除去工间休息，没有哪个班次够一个完整步长（{step}）</translation></message>
<message><source>after {builds}</source><translation>{builds}后</translation></message>
<message><source>already</source><translation>已达标</translation></message>
<message><source>also needs {name}</source><translation>也需要{name}</translation></message>
<message><source>an object in braces</source><translation>花括号括起的对象</translation></message>
<message><source>and {other} are both pinned to {person} on {when}</source><translation>和{other}都在 {when} 锁定给{person}</translation></message>
<message><source>another program holds it, or you may not change it. Close it there and try again.</source><translation>它正被别的程序占用，或您无权修改。请在那个程序中关闭它，然后重试。</translation></message>
<message><source>anyone</source><translation>任何人</translation></message>
<message numerus="yes"><source>are away until {until}</source><translation><numerusform>缺勤至 {until}</numerusform></translation></message>
<message><source>are busy with {tasks} until {until}</source><translation>忙于{tasks}，直到 {until}</translation></message>
<message numerus="yes"><source>are fixed off on {day}</source><translation><numerusform>在 {day} 固定休班</numerusform></translation></message>
<message numerus="yes"><source>are resting until {until}</source><translation><numerusform>休息至 {until}</numerusform></translation></message>
<message><source>at a limit of the roster</source><translation>已达排班上限</translation></message>
<message><source>at the same time</source><translation>不变</translation></message>
<message><source>away</source><translation>缺勤</translation></message>
<message><source>before</source><comment>one task, the start or finish of another</comment><translation>早于后者</translation></message>
<message><source>before</source><comment>the replan</comment><translation>原排程</translation></message>
<message><source>before the plan starts</source><translation>早于计划的开始</translation></message>
<message numerus="yes"><source>belong to no model, and so to no build</source><translation><numerusform>不属于任何型号，因此也不属于任何台次</numerusform></translation></message>
<message><source>between the plan's steps of {step}</source><translation>不在计划步长（{step}）的整点上</translation></message>
<message><source>break</source><translation>工间休息</translation></message>
<message><source>breaks</source><translation>工间休息</translation></message>
<message><source>breaks fill the whole day</source><translation>工间休息占满了全天</translation></message>
<message><source>build</source><translation>台次</translation></message>
<message><source>builds</source><translation>台次</translation></message>
<message><source>busy</source><translation>作业</translation></message>
<message><source>busy</source><comment>other people</comment><translation>在忙</translation></message>
<message><source>by {duration} at most</source><translation>最多 {duration}</translation></message>
<message><source>cannot finish before {finish}, {over} later, even with the fastest crews.{cause}</source><translation>即使用最快的班组，也不能早于 {finish} 完成，要晚 {over}。{cause}</translation></message>
<message><source>cannot finish within {horizon_years} years of the plan's start</source><translation>无法在计划开始后的 {horizon_years} 年内完成</translation></message>
<message><source>cells</source><translation>单元格</translation></message>
<message><source>columns</source><translation>列数</translation></message>
<message><source>columns {both} could both be the {title}. Rename or leave out one of them.</source><translation>{both} 两列都可能是“{title}”。请给其中一列改名，或不读取它。</translation></message>
<message><source>cost {figure} less</source><translation>成本低 {figure}</translation></message>
<message><source>could be {one} or {other}, and no other date tells which.</source><translation>可能是 {one}，也可能是 {other}，无法从其他日期判断。</translation></message>
<message><source>could be {small} or {large}, and no other number tells which.</source><translation>可能是 {small}，也可能是 {large}，无法从其他数字判断。</translation></message>
<message><source>crew</source><translation>人员</translation></message>
<message><source>crew member</source><translation>班组成员</translation></message>
<message><source>days fixed on the roster</source><translation>排班表中固定的日子</translation></message>
<message><source>ddd d MMM yyyy</source><comment>Qt's format of a date</comment><translation>yyyy年M月d日 ddd</translation></message>
<message><source>ddd d mmm yyyy</source><comment>Excel's format of a date</comment><translation>yyyy-mm-dd</translation></message>
<message><source>ddd d mmm yyyy hh:mm</source><comment>Excel's format of a date and time</comment><translation>yyyy-mm-dd hh:mm</translation></message>
<message><source>documents</source><translation>文档</translation></message>
<message><source>does not fit the trades of this row. Give a number for each, as in 2 Fitter, 1 Welder.</source><translation>与本行的工种不符。请为每个工种给出人数，例如 2 钳工, 1 焊工。</translation></message>
<message><source>does not fit the trades of this row. Give one grade, or one for each trade.</source><translation>与本行的工种不符。请只给一个等级，或为每个工种各给一个。</translation></message>
<message><source>does not work that shift</source><translation>不上该班次</translation></message>
<message><source>due date</source><translation>交期</translation></message>
<message><source>due dates</source><translation>交期</translation></message>
<message><source>duty</source><translation>当班</translation></message>
<message><source>each figure</source><translation>每个数值</translation></message>
<message><source>earliest start</source><translation>最早开始</translation></message>
<message><source>earliest start dates</source><translation>最早开始时间</translation></message>
<message><source>end</source><translation>结束</translation></message>
<message><source>ends before it begins.</source><translation>结束早于开始。</translation></message>
<message><source>ends in {year}, more than {horizon_years} years after the plan's start</source><translation>在 {year} 年结束，距计划开始已超过 {horizon_years} 年</translation></message>
<message><source>equipment</source><translation>设备</translation></message>
<message><source>equipment that stays in use while a task is stopped</source><translation>工序停顿时仍被占用的设备</translation></message>
<message><source>expected an id, a duration, a skill and any predecessors, such as "7  13  Q1: 0  4  5"</source><translation>应为编号、工期、技能和紧前工序（可无），例如“7  13  Q1: 0  4  5”</translation></message>
<message><source>expected an id, a salary and skills, such as "1  56.0  Q1: 0  Q2: 1"</source><translation>应为编号、工资和技能，例如“1  56.0  Q1: 0  Q2: 1”</translation></message>
<message><source>expected the row of job {number}</source><translation>应为工序 {number} 的那一行</translation></message>
<message><source>expected {length} values, found {count}</source><translation>应有 {length} 个值，实际为 {count} 个</translation></message>
<message><source>expected {resources} capacities, found {count}</source><translation>应有 {resources} 个资源容量，实际为 {count} 个</translation></message>
<message><source>expected {wanted}, found a list</source><translation>应为{wanted}，实际为列表</translation></message>
<message><source>expected {wanted}, found an object</source><translation>应为{wanted}，实际为对象</translation></message>
<message><source>expected {wanted}, found {shown}</source><translation>应为{wanted}，实际为 {shown}</translation></message>
<message><source>expected {what} as a whole number from 0 to {largest:,}, found {word}</source><translation>{what}应为 0 至 {largest:,} 的整数，实际为 {word}</translation></message>
<message><source>expenses</source><translation>其他费用</translation></message>
<message><source>fills two places in {one}</source><translation>在{one}中占了两个岗位</translation></message>
<message><source>finished</source><translation>已完成</translation></message>
<message><source>finished {figure} sooner</source><translation>完工早 {figure}</translation></message>
<message><source>finishes {end}, {over} after it is due on {due}</source><translation>于 {end} 完成，比交期 {due} 晚 {over}</translation></message>
<message><source>free</source><translation>空闲</translation></message>
<message><source>from the one that trains people soonest to the cheapest</source><translation>从培养最快的到成本最低的</translation></message>
<message><source>from the quickest to the cheapest</source><translation>从最快的到成本最低的</translation></message>
<message><source>from the quickest to the one with the fewest working hours</source><translation>从最快的到工时最少的</translation></message>
<message><source>from {start} to {end}</source><translation>从 {start} 到 {end}</translation></message>
<message><source>gets only {done} of its {duration} of work done</source><translation>共需 {duration}，却只完成了 {done}</translation></message>
<message><source>gives no duration</source><translation>没有给出工期</translation></message>
<message><source>gives no value.</source><translation>没有给出值。</translation></message>
<message><source>gone</source><translation>已删</translation></message>
<message><source>grade</source><translation>等级</translation></message>
<message><source>grade 2</source><translation>2级</translation></message>
<message><source>grades</source><translation>等级</translation></message>
<message><source>handover</source><translation>交接</translation></message>
<message><source>has a lag without a unit: minutes, hours or days?</source><translation>其中的时距没有单位：是分钟、小时还是天？</translation></message>
<message><source>has a piece from {start} that holds no working time</source><translation>从 {start} 起的一段不含工作时间</translation></message>
<message><source>has a piece that starts {start} and ends before that</source><translation>有一段从 {start} 开始，结束时间却更早</translation></message>
<message><source>has no unit, and the heading gives none: minutes, hours or days?</source><translation>没有单位，表头也未注明：是分钟、小时还是天？</translation></message>
<message><source>has too few people of level {level} or above for “{skill}”</source><translation>缺少 {level} 级或以上的“{skill}”人员</translation></message>
<message><source>has two pieces under way at {start}</source><translation>在 {start} 有两段同时进行</translation></message>
<message><source>has {duration} of work left that is not scheduled</source><translation>还有 {duration}的工作没有排入</translation></message>
<message><source>has {rest} of rest between {both}; the least is {min_rest}</source><translation>在 {both}之间只休息 {rest}，至少应休息 {min_rest}</translation></message>
<message><source>holds the skill “{skill}”</source><translation>具备工种“{skill}”</translation></message>
<message><source>in {count} parts</source><translation>分 {count} 段</translation></message>
<message><source>interruptions</source><translation>中断次数</translation></message>
<message><source>is a date, not a length of time. Excel may have changed what was typed.</source><translation>是日期，不是时长。Excel 可能改动了输入的内容。</translation></message>
<message><source>is a date. Excel may have changed what was typed: format the column as text.</source><translation>是日期。Excel 可能改动了输入的内容：请把该列设为文本格式。</translation></message>
<message><source>is a formula without a saved value. Open the workbook in Excel and save it.</source><translation>是没有保存计算结果的公式。请用 Excel 打开该工作簿并保存。</translation></message>
<message><source>is a milestone, so it is one moment and has no crew</source><translation>是里程碑，只是一个时刻，没有班组</translation></message>
<message><source>is a second value for the task of row {at}.</source><translation>是第 {at} 行那道工序的第二个值。</translation></message>
<message><source>is a spreadsheet error.</source><translation>是电子表格的错误值。</translation></message>
<message><source>is absent for all of it</source><translation>整个班次都缺勤</translation></message>
<message><source>is already the ID of {row}.</source><translation>已是{row}的编号。</translation></message>
<message><source>is among dates in two orders: “{day_first}” has the day first, “{month_first}” the month.</source><translation>所在的列有两种日期顺序：“{day_first}”日在前，“{month_first}”月在前。</translation></message>
<message><source>is below zero.</source><translation>小于零。</translation></message>
<message><source>is busy with {tasks} until {until}</source><translation>忙于{tasks}，直到 {until}</translation></message>
<message><source>is fixed on “{shift_label}” on {day}, but {reason}</source><translation>固定上 {day} 的“{shift_label}”，但{reason}</translation></message>
<message><source>is given to {person} from {start}, during an absence</source><translation>从 {start} 起分给了{person}，但此人当时缺勤</translation></message>
<message><source>is given to {person}, who does not hold the skill “{skill}”</source><translation>分给了{person}，但此人不具备工种“{skill}”</translation></message>
<message><source>is given to “{person}”, who is not in the plan</source><translation>分给了“{person}”，但计划中没有此人</translation></message>
<message><source>is in a row without a name.</source><translation>所在的行没有姓名。</translation></message>
<message><source>is in a row without a task name or ID.</source><translation>所在的行没有工序名称或编号。</translation></message>
<message><source>is in an earlier row too.</source><translation>在前面的行中已经出现过。</translation></message>
<message><source>is interrupted {times}, first at {end}</source><translation>中断了 {times}，首次在 {end}</translation></message>
<message><source>is missing or belongs to another activity too</source><translation>缺失，或与另一作业重复</translation></message>
<message><source>is missing or belongs to another task too</source><translation>缺失，或与另一任务重复</translation></message>
<message><source>is more than 100 years</source><translation>超过了 100 年</translation></message>
<message><source>is neither yes nor no</source><translation>既不是“是”也不是“否”</translation></message>
<message><source>is neither yes nor no.</source><translation>既不是“是”也不是“否”。</translation></message>
<message><source>is no project of this file</source><translation>不是此文件中的项目</translation></message>
<message><source>is not a calendar</source><translation>不是有效的日历</translation></message>
<message><source>is not a date</source><translation>不是日期</translation></message>
<message><source>is not a date with the day first.</source><translation>不是日在前的日期。</translation></message>
<message><source>is not a date with the month first.</source><translation>不是月在前的日期。</translation></message>
<message><source>is not a date. Write the day, month and year, such as 2027-01-05 14:00.</source><translation>不是日期。请写明年、月、日，例如 2027-01-05 14:00。</translation></message>
<message><source>is not a grade. Use a whole number, or a name such as Senior.</source><translation>不是等级。请用整数，或“高级”这样的名称。</translation></message>
<message><source>is not a kind of constraint</source><translation>不是有效的限制类型</translation></message>
<message><source>is not a length such as PT7H30M0S</source><translation>不是形如 PT7H30M0S 的时长</translation></message>
<message><source>is not a list of days, such as Mon, Tue, Wed.</source><translation>不是星期列表，例如周一, 周二, 周三。</translation></message>
<message><source>is not a number</source><translation>不是数字</translation></message>
<message><source>is not a number of 0 or more.</source><translation>不是大于或等于 0 的数。</translation></message>
<message><source>is not a number.</source><translation>不是数字。</translation></message>
<message><source>is not a time of day</source><translation>不是有效的时刻</translation></message>
<message><source>is not a time of day, such as 06:00.</source><translation>不是时刻，例如 06:00。</translation></message>
<message><source>is not a type of link</source><translation>不是有效的关系类型</translation></message>
<message><source>is not a type of link: FS, SS, FF or SF.</source><translation>不是关系类型：应为 FS、SS、FF 或 SF。</translation></message>
<message><source>is not a unit of time, such as min, h or d.</source><translation>不是时间单位，例如分钟、小时或天。</translation></message>
<message><source>is not a whole number.</source><translation>不是整数。</translation></message>
<message><source>is not rested until {rested_at}</source><translation>要到 {rested_at} 才休息完</translation></message>
<message><source>is not rostered on it</source><translation>没有被排入该班</translation></message>
<message><source>is not scheduled</source><translation>没有排入排程</translation></message>
<message><source>is on both {one} and {other}</source><translation>同时在做{one}和{other}</translation></message>
<message><source>is on two shifts at once: {both}</source><translation>同时被排在两个班次：{both}</translation></message>
<message><source>is out of range</source><translation>超出范围</translation></message>
<message><source>is pinned to use “{item}” on {start} together with {names}</source><translation>锁定在 {start} 与{names}同时使用“{item}”</translation></message>
<message><source>is pinned to {at}, but cannot start before {moment}</source><translation>锁定在 {at}，但不能早于 {moment} 开始</translation></message>
<message><source>is pinned to {names}, but its crew has no separate place for each</source><translation>锁定给{names}，但班组中没有足够的岗位让每人各占一个</translation></message>
<message><source>is pinned to {names}, which leaves nobody for another place in its crew</source><translation>锁定给{names}，这样班组中的另一个岗位就无人可用</translation></message>
<message><source>is pinned to {name}, who is not in its crew from {start}</source><translation>锁定给{name}，但此人从 {start} 起不在它的班组中</translation></message>
<message><source>is pinned to {person} on {when}, during an absence</source><translation>在 {when} 锁定给{person}，但此人当时缺勤</translation></message>
<message><source>is pinned to {person}, who is not qualified for a place in its crew</source><translation>锁定给{person}，但此人不符合班组中任何岗位的要求</translation></message>
<message><source>is pinned to {start}, into an outage of “{item}”</source><translation>锁定在 {start}，正值“{item}”停用</translation></message>
<message><source>is pinned to {start}, {reason}</source><translation>锁定在 {start}，{reason}</translation></message>
<message><source>is pinned to {when}</source><translation>已锁定在 {when}</translation></message>
<message><source>is pinned to “{person}”, who is not in the plan</source><translation>锁定给“{person}”，但计划中没有此人</translation></message>
<message><source>is rostered for {hours} in the seven days from {day}; the most is {limit}</source><translation>从 {day} 起的七天内排班 {hours}，上限为 {limit}</translation></message>
<message><source>is rostered on {turn} but {reason}</source><translation>被排在 {turn}，但{reason}</translation></message>
<message><source>is rostered on {turn}, which is fixed as a day off</source><translation>被排在 {turn}，而当天固定休班</translation></message>
<message><source>is rostered on “{shift}” at {start}, but no such shift begins then</source><translation>被排在 {start} 的“{shift}”，但那时没有这个班次开始</translation></message>
<message><source>is stored as a number, so it could also be {cell}0. Format the column as text.</source><translation>以数字形式存储，因此也可能是 {cell}0。请把该列设为文本格式。</translation></message>
<message><source>is too large.</source><translation>数值过大。</translation></message>
<message><source>is unattended, so it runs in one piece and has no crew</source><translation>无人值守，应一次做完且没有班组</translation></message>
<message><source>it asks for a grade that no efficiency up to 100% gives</source><translation>它要求的等级即使效率达到 100% 也无法获得</translation></message>
<message><source>it cannot be read ({reason}).</source><translation>无法读取（{reason}）。</translation></message>
<message><source>it holds a number with thousands of digits.</source><translation>其中有一个长达数千位的数字。</translation></message>
<message><source>it is a folder.</source><translation>它是一个文件夹。</translation></message>
<message><source>it is larger than the limit of {size} MB.</source><translation>它超过了 {size} MB 的上限。</translation></message>
<message><source>it is past the limit of {records:,} records and lists, or of {values:,} values.</source><translation>超出上限：记录和列表最多 {records:,} 个，值最多 {values:,} 个。</translation></message>
<message><source>it is pinned to {people}, and {reasons}</source><translation>它已锁定给{people}，而{reasons}</translation></message>
<message><source>it is read-only.</source><translation>它是只读文件。</translation></message>
<message><source>it may not be</source><translation>它不允许中断</translation></message>
<message><source>it may not be handed over</source><translation>它不允许交接</translation></message>
<message><source>it may not stop again</source><translation>它不能再中断</translation></message>
<message><source>it was saved by a newer Shiftwright (file version {found}; this one reads version {known}), and is left untouched. Update the program to open it.</source><translation>它由更新版本的 Shiftwright 保存（文件版本 {found}；本程序可读版本 {known}），文件未作改动。请升级程序后再打开。</translation></message>
<message><source>it would have to stop at {until}, and {rule}</source><translation>它到 {until} 就得停下，而{rule}</translation></message>
<message><source>it {waits}</source><translation>它{waits}</translation></message>
<message><source>its brackets are nested far too deeply</source><translation>括号嵌套过深</translation></message>
<message><source>its brackets are nested far too deeply: the limit is {most} levels.</source><translation>括号嵌套过深：上限为 {most} 层。</translation></message>
<message><source>its drive has failed or was disconnected.</source><translation>它所在的磁盘出现故障或已断开。</translation></message>
<message><source>its drive or network folder cannot be reached. Is it still connected?</source><translation>无法访问它所在的磁盘或网络文件夹。请检查连接。</translation></message>
<message><source>its folder is read-only, or you may not write there.</source><translation>它所在的文件夹是只读的，或您没有写入权限。</translation></message>
<message><source>its shortest piece is {min_piece}</source><translation>它的最短分段是 {min_piece}</translation></message>
<message><source>job {number} announces {count} successors but lists {listed}</source><translation>工序 {number} 声明有 {count} 道紧后工序，却列出了 {listed} 道</translation></message>
<message><source>job {number} has demands for {count} resources, but there are {resources}</source><translation>工序 {number} 给出了 {count} 种资源的需求，但资源共有 {resources} 种</translation></message>
<message><source>job {number} has several modes; only single-mode files can be read</source><translation>工序 {number} 有多种执行模式；只能读取单模式文件</translation></message>
<message><source>job {successor} is named as a successor, but the jobs run from 1 to {jobs}</source><translation>工序 {successor} 被列为紧后工序，但工序编号只有 1 至 {jobs}</translation></message>
<message><source>kinds of equipment</source><translation>设备种类</translation></message>
<message><source>lasts {length} but begins anew every {every}</source><translation>长 {length}，却每 {every}就重新开始</translation></message>
<message><source>less than {lag} after</source><translation>与后者相隔不足 {lag}</translation></message>
<message><source>level {level}</source><translation>{level} 级</translation></message>
<message><source>levels of XML nesting</source><translation>XML 的嵌套层数</translation></message>
<message><source>levels of nesting in a calendar</source><translation>日历的嵌套层数</translation></message>
<message><source>lies beyond the last heading. Put quotes round a cell that holds {separator}.</source><translation>超出了最后一个表头。含有{separator}的单元格请用引号括起来。</translation></message>
<message><source>limits on shifts in a row or on hours in a week</source><translation>连续班数或每周工时的上限</translation></message>
<message><source>line {line} is not UTF-8 text. Save the file again with the encoding UTF-8.</source><translation>第 {line} 行不是 UTF-8 文本。请用 UTF-8 编码重新保存该文件。</translation></message>
<message><source>line {line}, column {column}: JSON allows no comma after the last item.</source><translation>第 {line} 行第 {column} 列：JSON 的最后一项后面不能有逗号。</translation></message>
<message><source>line {line}, column {column}: this is not valid JSON ({reason}), at {found!r}.</source><translation>第 {line} 行第 {column} 列：不是有效的 JSON（{reason}），位于 {found!r}。</translation></message>
<message><source>line {number}: {reason}.</source><translation>第 {number} 行：{reason}。</translation></message>
<message><source>link</source><translation>逻辑关系</translation></message>
<message><source>links</source><translation>逻辑关系</translation></message>
<message><source>links other than finish to start</source><translation>“完成-开始”以外的逻辑关系</translation></message>
<message><source>links with a lag</source><translation>带时距的逻辑关系</translation></message>
<message><source>local wall-clock time, without a time zone</source><translation>不带时区的本地时间</translation></message>
<message><source>may be neither handed over nor interrupted</source><translation>既不能交接也不能中断</translation></message>
<message><source>may not be handed over, and be interrupted only {times}</source><translation>不能交接，且只能中断 {times}</translation></message>
<message><source>may not finish {until} {task} finishes at {when}</source><translation>要等到{task}于 {when} 完成{until}才能完成</translation></message>
<message><source>may not finish {until} {task} starts at {when}</source><translation>要等到{task}于 {when} 开始{until}才能完成</translation></message>
<message><source>may not start before {when}</source><translation>不得早于 {when} 开始</translation></message>
<message><source>may not start {until} {task} finishes at {when}</source><translation>要等到{task}于 {when} 完成{until}才能开始</translation></message>
<message><source>may not start {until} {task} starts at {when}</source><translation>要等到{task}于 {when} 开始{until}才能开始</translation></message>
<message><source>may not stop before {min_piece} are done</source><translation>做满 {min_piece}之前不能停</translation></message>
<message><source>may not work {shift}</source><translation>不能上{shift}</translation></message>
<message><source>may work the shift “{shift}”</source><translation>可上班次“{shift}”</translation></message>
<message><source>more follows after the {count} jobs that were announced</source><translation>声明的 {count} 道工序之后还有多余内容</translation></message>
<message><source>more than 0</source><translation>大于 0 的数</translation></message>
<message><source>more than {gt:g}</source><translation>大于 {gt:g} 的数</translation></message>
<message><source>more than {lag} before</source><translation>比后者提前了不止 {lag}</translation></message>
<message><source>must be filled in.</source><translation>必须填写。</translation></message>
<message><source>must be {allowed}.</source><translation>必须是 {allowed}。</translation></message>
<message><source>must have {rest} after {shift} on {day}</source><translation>在 {day} 的{shift}之后必须{rest}</translation></message>
<message><source>must have {rest} before {shift} on {day}</source><translation>在 {day} 的{shift}之前必须{rest}</translation></message>
<message><source>must name a task.</source><translation>必须指明一道工序。</translation></message>
<message numerus="yes"><source>need {what}</source><translation><numerusform>需要{what}</numerusform></translation></message>
<message><source>needs that only some grades of a skill can fill</source><translation>只有部分等级能满足的需求</translation></message>
<message><source>needs {people} for “{skill}” but has {count}</source><translation>需要“{skill}” {people}，却有 {count} 人</translation></message>
<message><source>never</source><translation>无法达到</translation></message>
<message><source>new</source><translation>新增</translation></message>
<message><source>no</source><translation>否</translation></message>
<message><source>no line begins with "{beginning}"; the file is cut short or of another kind.</source><translation>没有以“{beginning}”开头的行；文件不完整，或不是这种格式。</translation></message>
<message><source>no piece may be under {min_piece}</source><translation>每段不得短于 {min_piece}</translation></message>
<message><source>nobody</source><translation>无人</translation></message>
<message><source>nobody holds that skill</source><translation>没有人具备该工种</translation></message>
<message><source>nobody holds those skills together</source><translation>没有人同时具备这些工种</translation></message>
<message><source>nobody is qualified</source><translation>没有人符合要求</translation></message>
<message><source>nobody works in {skill} until {until}</source><translation>{skill}在 {until} 之前无人工作</translation></message>
<message><source>not scheduled</source><translation>未排入</translation></message>
<message><source>notes</source><translation>备注</translation></message>
<message><source>nothing</source><translation>无</translation></message>
<message><source>off that day</source><translation>当天休班</translation></message>
<message><source>on another shift</source><translation>在别的班次</translation></message>
<message><source>on duty</source><translation>当班</translation></message>
<message><source>one of {names}</source><translation> {names} 之一</translation></message>
<message><source>only renewable resources can be read</source><translation>只能读取可更新资源</translation></message>
<message numerus="yes"><source>only {names} are qualified</source><translation><numerusform>只有{names}符合要求</numerusform></translation></message>
<message numerus="yes"><source>only {names} could meet it, and are needed for another target</source><translation><numerusform>只有{names}能达到，但另一个目标也需要他们</numerusform></translation></message>
<message><source>other dates, grades or working rules</source><translation>日期、等级或工作规则不同</translation></message>
<message><source>other links</source><translation>逻辑关系不同</translation></message>
<message><source>outage</source><translation>停用</translation></message>
<message><source>outages</source><translation>停用</translation></message>
<message><source>outline levels</source><translation>大纲级别</translation></message>
<message><source>overdue</source><translation>逾期</translation></message>
<message><source>part {part} of {count}</source><translation>第 {part}/{count} 段</translation></message>
<message><source>parts in a workbook</source><translation>工作簿的部件数</translation></message>
<message><source>parts {first}–{last} of {count}</source><translation>第 {first}–{last} 段，共 {count} 段</translation></message>
<message><source>pay for whole shifts</source><translation>按整班计薪</translation></message>
<message><source>peak</source><translation>峰值</translation></message>
<message><source>people</source><translation>人员</translation></message>
<message><source>people who are still resting at the start</source><translation>计划开始时仍在休息的人员</translation></message>
<message><source>people who work at different paces in one skill</source><translation>同一工种中速度不同的人员</translation></message>
<message><source>people who work in more than one skill</source><translation>具备多个工种的人员</translation></message>
<message><source>people who work only some shifts</source><translation>只上部分班次的人员</translation></message>
<message><source>person</source><translation>人员</translation></message>
<message><source>pinned tasks</source><translation>锁定的工序</translation></message>
<message><source>resting</source><translation>在休息</translation></message>
<message><source>risks</source><translation>风险</translation></message>
<message><source>rows</source><translation>行数</translation></message>
<message><source>runs until {end}, longer than its {duration} of work needs</source><translation>一直进行到 {end}，超过了 {duration}的工作量所需</translation></message>
<message><source>runs {span}, but {person} is on no shift that holds all of it</source><translation>{span} 进行，但{person}没有哪个班次能涵盖这段时间</translation></message>
<message><source>runs {span}, which no one shift holds</source><translation>{span} 进行，没有哪一个班次能涵盖这段时间</translation></message>
<message><source>sheet {sheet}, </source><translation>工作表{sheet}，</translation></message>
<message><source>shift</source><translation>班次</translation></message>
<message><source>shifts</source><translation>班次</translation></message>
<message><source>shifts that overlap</source><translation>相互重叠的班次</translation></message>
<message><source>shifts with a pay factor</source><translation>带工资系数的班次</translation></message>
<message><source>shortest piece</source><translation>最短分段</translation></message>
<message><source>skill</source><translation>工种</translation></message>
<message><source>skill or machine</source><translation>工种或设备</translation></message>
<message><source>skills</source><translation>工种</translation></message>
<message><source>skills and machines</source><translation>工种和设备</translation></message>
<message><source>slower</source><translation>速度较慢</translation></message>
<message><source>stands in a second row, but a plan has one set of settings.</source><translation>位于第二行，但一个计划只有一组设置。</translation></message>
<message><source>started</source><translation>已开始</translation></message>
<message><source>starts or stops at {minute}, between the plan's steps of {step}</source><translation>在 {minute} 开始或停止，不在计划步长（{step}）的整点上</translation></message>
<message><source>starts {start}, before the plan does</source><translation>于 {start} 开始，早于计划的开始</translation></message>
<message><source>starts {start}, but is pinned to {pinned}</source><translation>于 {start} 开始，但锁定在 {pinned}</translation></message>
<message><source>starts {start}, but may not before {not_before}</source><translation>于 {start} 开始，但不得早于 {not_before}</translation></message>
<message><source>starts {start}, {over} after its pin on {pinned}</source><translation>于 {start} 开始，比锁定的 {pinned} 晚 {over}</translation></message>
<message><source>steady</source><translation>稳妥方案</translation></message>
<message><source>stops {end} after {worked}; {least}</source><translation>做了 {worked}后于 {end} 停下；{least}</translation></message>
<message><source>target</source><translation>目标</translation></message>
<message><source>targets</source><translation>目标</translation></message>
<message><source>task</source><translation>工序</translation></message>
<message><source>task name</source><translation>工序名称</translation></message>
<message><source>task {task} comes after {predecessor}, but there is no such task</source><translation>工序 {task} 排在 {predecessor} 之后，但没有这道工序</translation></message>
<message><source>tasks</source><translation>工序</translation></message>
<message><source>tasks for more than one person</source><translation>需要多人的工序</translation></message>
<message><source>tasks that are too long for one shift</source><translation>一个班次做不完的工序</translation></message>
<message><source>text in quotes</source><translation>带引号的文字</translation></message>
<message><source>that shift does not run that day</source><translation>当天没有该班次</translation></message>
<message><source>the disk is full.</source><translation>磁盘已满。</translation></message>
<message><source>the duration of job {number}</source><translation>工序 {number} 的工期</translation></message>
<message><source>the empty cell</source><translation>空单元格</translation></message>
<message><source>the equipment “{item}”</source><translation>设备“{item}”</translation></message>
<message><source>the file ends before {what}</source><translation>文件在{what}之前就结束了</translation></message>
<message><source>the file ends without its closing rule; it may have been cut short</source><translation>文件末尾缺少结束线，可能不完整</translation></message>
<message><source>the file is damaged: it ends too soon, as if it was cut short.</source><translation>文件已损坏：内容提前结束，像是被截断了。</translation></message>
<message><source>the file is damaged: it holds zero bytes in place of text, as after a power cut.</source><translation>文件已损坏：本应是文字的地方全是零字节，断电后常会如此。</translation></message>
<message><source>the file is empty.</source><translation>文件是空的。</translation></message>
<message><source>the hours worked on tasks</source><translation>工序上的实际工时</translation></message>
<message><source>the key "{key}" is given twice</source><translation>键 "{key}" 出现了两次</translation></message>
<message><source>the key "{key}" is missing</source><translation>缺少键 "{key}"</translation></message>
<message><source>the link from “{source}” to “{target}”</source><translation>从“{source}”到“{target}”的逻辑关系</translation></message>
<message><source>the most is {interruptions}</source><translation>上限为 {interruptions} 次</translation></message>
<message><source>the number of jobs</source><translation>工序数</translation></message>
<message><source>the number of resources</source><translation>资源数</translation></message>
<message><source>the number of successors of job {number}</source><translation>工序 {number} 的紧后工序数</translation></message>
<message><source>the resources come to {count:,} people; the most is {most_people:,}</source><translation>资源合计 {count:,} 人，上限为 {most_people:,}</translation></message>
<message><source>the skill “{skill}”</source><translation>工种“{skill}”</translation></message>
<message><source>the table under "{heading}" has {count} rows, but {rows} were announced</source><translation>“{heading}”下的表有 {count} 行，但声明的是 {rows} 行</translation></message>
<message><source>the text holds half of a character</source><translation>文字中含有残缺的字符</translation></message>
<message><source>the work already done, as a replan must</source><translation>重排时必须保留的已完成工作</translation></message>
<message><source>the {shift} shift ends at {end} and {rule}</source><translation>{shift}于 {end} 结束，而{rule}</translation></message>
<message><source>there is no column of task names or IDs.</source><translation>没有工序名称列或编号列。</translation></message>
<message><source>there is no column “{name}”.</source><translation>没有“{name}”列。</translation></message>
<message><source>there is no folder {folder}. If it is on a drive, is that still connected?</source><translation>文件夹 {folder} 不存在。如果它在外接磁盘或网络盘上，请检查连接。</translation></message>
<message><source>there is no such file in {folder}.</source><translation>{folder} 中没有这个文件。</translation></message>
<message><source>there is too little such work. {person}, who is nearest, needs {time} of {names}, and one person can do {most} in {builds}</source><translation>这类工作太少。最接近目标的{person}需要 {time}的{names}练习，而一个人在 {builds}中最多能做 {most}</translation></message>
<message><source>this is a folder, not a file.</source><translation>这是文件夹，不是文件。</translation></message>
<message><source>this is a plan, not a result.</source><translation>这是计划，不是结果文件。</translation></message>
<message><source>this is a result, not a plan.</source><translation>这是结果文件，不是计划。</translation></message>
<message><source>this is not a Shiftwright plan.</source><translation>这不是 Shiftwright 计划。</translation></message>
<message><source>this is not a Shiftwright plan: its "format" is {found!r:.40}, not {wanted!r}.</source><translation>这不是 Shiftwright 计划：它的 "format" 是 {found!r:.40}，而不是 {wanted!r}。</translation></message>
<message><source>those who hold the skills, such as {nearest}, learn too slowly or not at all</source><translation>具备这些工种的人（如{nearest}）学得太慢，或完全不会提高</translation></message>
<message><source>to (full bars)</source><translation>新方案（粗条）</translation></message>
<message><source>too long after the plan starts</source><translation>距计划的开始太久</translation></message>
<message><source>trade</source><translation>工种</translation></message>
<message><source>trades</source><translation>工种</translation></message>
<message><source>true or false</source><translation> true 或 false</translation></message>
<message><source>unattended</source><translation>无人值守</translation></message>
<message><source>unattended tasks</source><translation>无人值守的工序</translation></message>
<message><source>unknown</source><translation>未知</translation></message>
<message><source>until</source><translation>之时</translation></message>
<message><source>until {lag} after</source><translation>之后 {lag}</translation></message>
<message><source>until {lag} before</source><translation>之前 {lag}</translation></message>
<message><source>user-defined fields</source><translation>用户定义字段</translation></message>
<message><source>uses the equipment “{item}”, which is not in the plan</source><translation>使用设备“{item}”，但计划中没有它</translation></message>
<message><source>uses “{item}” from {start}, during its outage</source><translation>从 {start} 起使用“{item}”，正值其停用</translation></message>
<message><source>uses “{skill}” from {start}, during its outage</source><translation>从 {start} 起使用“{skill}”，正值其停用</translation></message>
<message><source>using {equipment}</source><translation>使用{equipment}</translation></message>
<message><source>value {step}</source><translation>第 {step} 个值</translation></message>
<message><source>waits for {task}, which finishes at {when}</source><translation>在等{task}，后者于 {when} 完成</translation></message>
<message><source>waits for {task}, which starts at {when}</source><translation>在等{task}，后者于 {when} 开始</translation></message>
<message><source>was replanned at {when}, and nothing new may start before then</source><translation>在 {when} 重排过，此前不能开始新的工作</translation></message>
<message><source>when</source><translation>时</translation></message>
<message><source>when no shift runs</source><translation>那时没有班次</translation></message>
<message><source>whole rostered shifts</source><translation>所排的整个班次</translation></message>
<message><source>with {mates}</source><translation>同组：{mates}</translation></message>
<message><source>works {count} shifts in a row from {day}; the most is {max_shifts_in_row}</source><translation>从 {day} 起连续上 {count} 个班，上限为 {max_shifts_in_row} 个</translation></message>
<message><source>would work more shifts than {limit}</source><translation>上班会超过{limit}</translation></message>
<message><source>would work more than {limit}</source><translation>工时会超过{limit}</translation></message>
<message><source>{addition} makes it least late{so_far}.</source><translation>{so_far}“{addition}”的延误最少。</translation></message>
<message><source>{addition} saves most{so_far}, {saved}.</source><translation>{so_far}“{addition}”节省最多，为 {saved}。</translation></message>
<message><source>{busy} busy of {on_duty} on duty</source><translation>当班 {on_duty} 人，作业 {busy} 人</translation></message>
<message><source>{busy} of {on_duty}</source><translation>{busy} / {on_duty}</translation></message>
<message><source>{completed} is already there. Choose it in the list to replace it.</source><translation>{completed} 已存在。如要替换，请在列表中选中它。</translation></message>
<message><source>{count:,} found</source><translation>找到 {count:,} 项</translation></message>
<message><source>{count:,} late</source><translation>{count:,} 项逾期</translation></message>
<message><source>{count:,} of {tasks}</source><translation>{tasks}中的 {count:,} 道</translation></message>
<message><source>{count:,} {things}</source><translation>{things}（{count:,} 项）</translation></message>
<message><source>{count} grades have the level “{id}”; give each its own.</source><translation>有 {count} 个等级的级别都是“{id}”；请各用不同的级别。</translation></message>
<message><source>{count} items of equipment have the id “{id}”; give each its own.</source><translation>有 {count} 种设备的编号都是“{id}”；请各用不同的编号。</translation></message>
<message><source>{count} more</source><translation>另外 {count} 个</translation></message>
<message><source>{count} people have the id “{id}”; give each its own.</source><translation>有 {count} 人的编号都是“{id}”；请各用不同的编号。</translation></message>
<message><source>{count} shifts have the id “{id}”; give each its own.</source><translation>有 {count} 个班次的编号都是“{id}”；请各用不同的编号。</translation></message>
<message><source>{count} skills have the id “{id}”; give each its own.</source><translation>有 {count} 个工种的编号都是“{id}”；请各用不同的编号。</translation></message>
<message><source>{count} tasks have the id “{id}”; give each its own.</source><translation>有 {count} 道工序的编号都是“{id}”；请各用不同的编号。</translation></message>
<message><source>{count} × “{item}”, but the plan has none</source><translation> {count} × “{item}”，但计划中一台也没有</translation></message>
<message><source>{count} × “{item}”, but the plan has only {has}</source><translation> {count} × “{item}”，但计划中只有 {has} 台</translation></message>
<message><source>{count} × “{skill}”</source><translation>{count} × “{skill}”</translation></message>
<message><source>{count} × “{skill}” ({grade} or above)</source><translation>{count} × “{skill}”（{grade}或以上）</translation></message>
<message><source>{date} {year}</source><translation>{year}年{date}</translation></message>
<message><source>{day} {month}</source><translation>{month_number}月{day}日</translation></message>
<message><source>{done} of {count}: {job}</source><translation>{done}/{count}：{job}</translation></message>
<message><source>{duration} later</source><translation>推迟 {duration}</translation></message>
<message><source>{duration} later than {other}.</source><translation>比{other}推迟 {duration}。</translation></message>
<message><source>{duration} of work</source><translation>工作量 {duration}</translation></message>
<message><source>{duration} of working time</source><translation>{duration}工作时间</translation></message>
<message><source>{duration} on the clock</source><translation>{duration}自然时间</translation></message>
<message><source>{duration} sooner</source><translation>提前 {duration}</translation></message>
<message><source>{duration} sooner than {other}.</source><translation>比{other}提前 {duration}。</translation></message>
<message><source>{duration}, unattended</source><translation>{duration}，无人值守</translation></message>
<message><source>{errors} to correct</source><translation>{errors}待更正</translation></message>
<message><source>{fact}; {rule}</source><translation>{fact}；{rule}</translation></message>
<message><source>{figure} less than the first schedule.</source><translation>比第一份排程少 {figure}。</translation></message>
<message><source>{figure} sooner than the first schedule.</source><translation>比第一份排程提前 {figure}。</translation></message>
<message><source>{file} was not saved, since it could not be opened again: {reason}</source><translation>{file} 未保存，因为保存后将无法再打开：{reason}</translation></message>
<message><source>{file}: there is not enough memory to read it.</source><translation>{file}：内存不足，无法读取。</translation></message>
<message><source>{first} to {last}</source><translation>{first} 至 {last}</translation></message>
<message><source>{ge:g} or more</source><translation>不小于 {ge:g} 的数</translation></message>
<message><source>{goal}: {tasks}</source><translation>{goal}：{tasks}</translation></message>
<message><source>{grade} becomes {heir} there.</source><translation>{grade}在这些地方改为{heir}。</translation></message>
<message><source>{grade} keeps its rank, at time factor 1 there.</source><translation>{grade}在这些地方保留原级别，时间系数为 1。</translation></message>
<message><source>{grade} {share}</source><translation>{grade} {share}</translation></message>
<message><source>{heading} (continued)</source><translation>{heading}（续）</translation></message>
<message><source>{heading}: {names}.</source><translation>{heading}：{names}。</translation></message>
<message><source>{hidden:,} earlier tasks, and then:</source><translation>前面还有 {hidden:,} 道工序，然后是：</translation></message>
<message><source>{hours} h</source><translation>{hours} 小时</translation></message>
<message><source>{hours} h {minutes} min</source><translation>{hours} 小时 {minutes} 分</translation></message>
<message><source>{hours} in seven days</source><translation>七天 {hours}</translation></message>
<message><source>{hours} short</source><translation>缺 {hours}</translation></message>
<message><source>{in_sheet}row {at}</source><translation>{in_sheet}第 {at} 行</translation></message>
<message><source>{in_sheet}row {header}: {why}</source><translation>{in_sheet}第 {header} 行：{why}</translation></message>
<message><source>{item} down</source><translation>{item}故障</translation></message>
<message><source>{item} is out of service until {until}</source><translation>{item}停用至 {until}</translation></message>
<message><source>{item} is taken until {until} by {tasks}</source><translation>{item}被{tasks}占用至 {until}</translation></message>
<message><source>{item}: {count} instead of {before}</source><translation>{item}：由 {before} 改为 {count}</translation></message>
<message><source>{kind} files</source><translation> {kind} 文件</translation></message>
<message><source>{lag} after</source><translation>后 {lag}</translation></message>
<message><source>{lag} before</source><translation>前 {lag}</translation></message>
<message><source>{lag} elapsed</source><translation>{lag} 自然</translation></message>
<message><source>{late} late</source><translation>延误 {late}</translation></message>
<message><source>{left}&#10;of {whole}</source><translation>{left}&#10;共 {whole}</translation></message>
<message><source>{message} Settle it with {flag}.</source><translation>{message}请用 {flag} 指定。</translation></message>
<message><source>{message} Use a name such as Europe/Paris.</source><translation>{message}请使用 Asia/Shanghai 这样的名称。</translation></message>
<message><source>{min_rest} of rest</source><translation>休息 {min_rest}</translation></message>
<message><source>{minutes} min</source><translation>{minutes} 分钟</translation></message>
<message><source>{model}: {fees} in fees, {wages} in pay</source><translation>{model}：费用 {fees}，工资 {wages}</translation></message>
<message><source>{model}: {tasks}, {builds}</source><translation>{model}：{tasks}，{builds}</translation></message>
<message><source>{moment}: out of service</source><translation>{moment}：停用</translation></message>
<message><source>{moment}: {number} in use</source><translation>{moment}：使用 {number}</translation></message>
<message><source>{month} {year}</source><translation>{year}年{month_number}月</translation></message>
<message><source>{most} in a row</source><translation>连续 {most} 个班</translation></message>
<message><source>{names} and {count} more</source><translation>{names}及另外 {count} 个</translation></message>
<message><source>{names} and {last}</source><translation>{names}、{last}</translation></message>
<message><source>{names} has no rate, so their work counts as free.</source><translation>{names}没有时薪，其工作不计成本。</translation></message>
<message><source>{names} have no rate, so their work counts as free.</source><translation>{names}没有时薪，他们的工作不计成本。</translation></message>
<message><source>{name} is linked to itself, which makes a loop. Remove that link.</source><translation>{name}连到了它自己，形成回路。请删除该逻辑关系。</translation></message>
<message><source>{needed} needed, {available} available</source><translation>需要 {needed}，可用 {available}</translation></message>
<message><source>{needed} of {available}</source><translation>{needed} / {available}</translation></message>
<message><source>{needs}Finishes {finish}.</source><translation>{needs}{finish} 完工。</translation></message>
<message><source>{note} at {end}.</source><translation>截至 {end}，{note}。</translation></message>
<message><source>{number} of {count}</source><translation>{number}/{count}</translation></message>
<message numerus="yes"><source>{n} are {state}</source><translation><numerusform>{n} 人{state}</numerusform></translation></message>
<message numerus="yes"><source>{n} builds</source><translation><numerusform>{n} 个台次</numerusform></translation></message>
<message numerus="yes"><source>{n} calendars</source><translation><numerusform>{n} 份日历</numerusform></translation></message>
<message numerus="yes"><source>{n} days</source><translation><numerusform>{n} 天</numerusform></translation></message>
<message numerus="yes"><source>{n} errors</source><translation><numerusform>{n} 个错误</numerusform></translation></message>
<message numerus="yes"><source>{n} finished tasks</source><translation><numerusform>{n} 道已完成的工序</numerusform></translation></message>
<message numerus="yes"><source>{n} have other people</source><translation><numerusform>{n} 道换了人员</numerusform></translation></message>
<message numerus="yes"><source>{n} jobs</source><translation><numerusform>{n} 项工作</numerusform></translation></message>
<message numerus="yes"><source>{n} links</source><translation><numerusform>{n} 条逻辑关系</numerusform></translation></message>
<message numerus="yes"><source>{n} machines</source><translation><numerusform>{n} 台设备</numerusform></translation></message>
<message numerus="yes"><source>{n} more tasks</source><translation><numerusform>另外 {n} 道工序</numerusform></translation></message>
<message numerus="yes"><source>{n} notes</source><translation><numerusform>{n} 条说明</numerusform></translation></message>
<message numerus="yes"><source>{n} people</source><translation><numerusform>{n} 人</numerusform></translation></message>
<message numerus="yes"><source>{n} people are still resting:</source><translation><numerusform>有 {n} 人仍在休息：</numerusform></translation></message>
<message numerus="yes"><source>{n} pieces</source><translation><numerusform>{n} 段</numerusform></translation></message>
<message numerus="yes"><source>{n} plans</source><translation><numerusform>{n} 个方案</numerusform></translation></message>
<message numerus="yes"><source>{n} problems</source><translation><numerusform>{n} 个问题</numerusform></translation></message>
<message numerus="yes"><source>{n} questions</source><translation><numerusform>{n} 个问题</numerusform></translation></message>
<message numerus="yes"><source>{n} selected tasks</source><translation><numerusform>选中的 {n} 道工序</numerusform></translation></message>
<message numerus="yes"><source>{n} tasks</source><translation><numerusform>{n} 道工序</numerusform></translation></message>
<message numerus="yes"><source>{n} tasks belong to no model.</source><translation><numerusform>有 {n} 道工序不属于任何型号。</numerusform></translation></message>
<message numerus="yes"><source>{n} tasks start at another time</source><translation><numerusform>{n} 道工序的开始时间不同</numerusform></translation></message>
<message numerus="yes"><source>{n} times</source><translation><numerusform>{n} 次</numerusform></translation></message>
<message numerus="yes"><source>{n} warnings</source><translation><numerusform>{n} 个警告</numerusform></translation></message>
<message><source>{outdated} Solve again first?</source><translation>{outdated}是否先重新求解？</translation></message>
<message><source>{package} done</source><translation>{package}完成</translation></message>
<message><source>{package} under way</source><translation>{package}开始</translation></message>
<message><source>{path} cannot be written: {reason}</source><translation>无法写入 {path}：{reason}</translation></message>
<message><source>{path}: Shiftwright cannot read {kind}, only {known}.</source><translation>{path}：Shiftwright 不能读取{kind}，只支持 {known}。</translation></message>
<message><source>{path}: Shiftwright cannot write {kind}, only {known}.</source><translation>{path}：Shiftwright 不能写出{kind}，只支持 {known}。</translation></message>
<message><source>{peak}, first {moment}</source><translation>{peak}，首次在 {moment}</translation></message>
<message><source>{people} at work</source><translation>{people}在岗</translation></message>
<message><source>{people} has no work in this schedule, so there is no calendar.</source><translation>{people}在此排程中没有工作，因此没有日历。</translation></message>
<message><source>{people} on duty</source><translation>{people}当班</translation></message>
<message><source>{people} {are_kept}</source><translation>{people}{are_kept}</translation></message>
<message><source>{person} ({time})</source><translation>{person}（{time}）</translation></message>
<message><source>{person} in “{skill}”</source><translation>{person}的“{skill}”</translation></message>
<message><source>{person} needs at least one shift. For time away, mark an absence.</source><translation>{person}至少要有一个班次。如需离岗，请标记缺勤。</translation></message>
<message><source>{person} on {cell}</source><translation>{person}（{cell}）</translation></message>
<message><source>{person} {text} at {start}.</source><translation>{person}在 {start} {text}。</translation></message>
<message><source>{person} {what}, which is not in the plan.</source><translation>{person}{what}，但计划中没有它。</translation></message>
<message><source>{person}: {grades}</source><translation>{person}：{grades}</translation></message>
<message><source>{places} at once, but {found}</source><translation> {places}同时在场，但{found}</translation></message>
<message><source>{places}, but the shifts that they may work never put that crew on duty</source><translation> {places}，但他们可上的班次永远凑不齐这个班组</translation></message>
<message><source>{places}, but the shifts that they may work within the weekly limit never put that crew on duty</source><translation> {places}，但在每周工时上限内，他们可上的班次永远凑不齐这个班组</translation></message>
<message><source>{places}, but {found}</source><translation> {places}，但{found}</translation></message>
<message><source>{place}: {field} {value} {why}.</source><translation>{place}：{field} {value}{why}。</translation></message>
<message><source>{plans} to choose from; none beats another on both figures.</source><translation>共有 {plans}可选；没有哪个在两项指标上都优于另一个。</translation></message>
<message><source>{questions} to answer</source><translation>{questions}待回答</translation></message>
<message><source>{ready}, after {tasks}</source><translation>{ready}（在{tasks}之后）</translation></message>
<message><source>{ready}, but no crew was found that starts it sooner and ends it as soon.</source><translation>{ready}，但没有找到能更早开始且不晚完成的班组。</translation></message>
<message><source>{ready}, but {reasons}.</source><translation>{ready}，但{reasons}。</translation></message>
<message><source>{rows} by {columns}</source><translation>{rows} 行 {columns} 列</translation></message>
<message><source>{row}, column {column}: {told}</source><translation>{row}，{column} 列：{told}</translation></message>
<message><source>{seconds:.0f} of {limit:.0f} s</source><translation>{seconds:.0f} / {limit:.0f} 秒</translation></message>
<message><source>{seconds:.0f} s</source><translation>{seconds:.0f} 秒</translation></message>
<message><source>{seconds:.0f} s of search</source><translation>已搜索 {seconds:.0f} 秒</translation></message>
<message><source>{seconds} s for each</source><translation>每项 {seconds} 秒</translation></message>
<message><source>{sentence}, after {task}</source><translation>{sentence}，在{task}之后</translation></message>
<message><source>{sentence}, before {task}</source><translation>{sentence}，在{task}之前</translation></message>
<message><source>{sentence}.</source><translation>{sentence}。</translation></message>
<message><source>{share} ({grade})</source><translation>{share}（{grade}）</translation></message>
<message><source>{shift} does not come round on {missed}. Set “Every” to 1 day first.</source><translation>{missed} 轮不到{shift}。请先把“周期”设为 1 天。</translation></message>
<message><source>{shift} has no other day. Delete the shift instead.</source><translation>{shift}没有别的上班日了。请改为删除该班次。</translation></message>
<message><source>{shift} on {weekday}s</source><translation>每{weekday}上{shift}</translation></message>
<message><source>{shift} overtime</source><translation>{shift}加班</translation></message>
<message><source>{shift} shift, {start}</source><translation>{start} {shift}</translation></message>
<message><source>{shift}: {text}</source><translation>{shift}：{text}</translation></message>
<message><source>{sooner}, if {people} are rostered then</source><translation>{sooner}（前提是{people}届时排班）</translation></message>
<message><source>{sooner}, if {people} is rostered then</source><translation>{sooner}（前提是{people}届时排班）</translation></message>
<message><source>{spare} spare</source><translation>富余 {spare}</translation></message>
<message><source>{start} to {end}, by {people}</source><translation>{start} 至 {end}，由{people}执行</translation></message>
<message><source>{subject} {predicate}.</source><translation>{subject}{predicate}。</translation></message>
<message><source>{target} finishes {later}, {relation} {source} finishes on {earlier}.</source><translation>{target}于 {later} 完成，而{source}于 {earlier} 完成：前者{relation}。</translation></message>
<message><source>{target} finishes {later}, {relation} {source} starts on {earlier}.</source><translation>{target}于 {later} 完成，而{source}于 {earlier} 开始：前者{relation}。</translation></message>
<message><source>{target} starts {later}, {relation} {source} finishes on {earlier}.</source><translation>{target}于 {later} 开始，而{source}于 {earlier} 完成：前者{relation}。</translation></message>
<message><source>{target} starts {later}, {relation} {source} starts on {earlier}.</source><translation>{target}于 {later} 开始，而{source}于 {earlier} 开始：前者{relation}。</translation></message>
<message><source>{tasks} unfinished</source><translation>有 {tasks}未完成</translation></message>
<message><source>{tasks}, as of {time}</source><translation>{tasks}，截至 {time}</translation></message>
<message><source>{task} alone takes that long.</source><translation>仅{task}就需要这么久。</translation></message>
<message><source>{task} cannot be pinned there, so it is back where it was. {reason}</source><translation>{task}不能锁定在那里，已回到原位。{reason}</translation></message>
<message><source>{task} cannot be pinned.{since}</source><translation>{task}不能锁定。{since}</translation></message>
<message><source>{task} has no planned work left to move.</source><translation>{task}已没有可移动的待做工作。</translation></message>
<message><source>{task} is due {due}, but {reason}</source><translation>{task}的交期是 {due}，但{reason}</translation></message>
<message><source>{task} is due {due}.</source><translation>{task}的交期是 {due}。</translation></message>
<message><source>{task} is pinned to {pin}, but cannot start before {earliest}. Move or release the pin.</source><translation>{task}锁定在 {pin}，但不能早于 {earliest} 开始。请调整或解除锁定。</translation></message>
<message><source>{task} is pinned. The repair around it changed {tasks}.</source><translation>{task}已锁定。为此调整了 {tasks}。</translation></message>
<message><source>{task} is unattended, yet needs people. Remove its needs, or make it attended.</source><translation>{task}无人值守，却又需要人员。请删除所需人员，或取消无人值守。</translation></message>
<message><source>{task} may not start before {release}.</source><translation>{task}不得早于 {release} 开始。</translation></message>
<message><source>{task} takes at least {minutes} and {limit}, but no shift gives its crew more than {longest} of working time. {remedy}.</source><translation>{task}至少需要 {minutes}，且{limit}，但没有哪个班次能给它的班组超过 {longest}的工作时间。{remedy}。</translation></message>
<message><source>{task} waits for the outage of “{name}” to end, {end}.</source><translation>{task}要等“{name}”的停用在 {end} 结束。</translation></message>
<message><source>{task} {text}. Check its duration, its earliest start and its lags.</source><translation>{task}{text}。请检查它的工期、最早开始和时距。</translation></message>
<message><source>{text} from {start}</source><translation>从 {start} 起{text}</translation></message>
<message><source>{text}, and the plan has only {count}</source><translation>{text}，而计划中只有 {count} 台</translation></message>
<message><source>{time} of practice short</source><translation>还差 {time}练习</translation></message>
<message><source>{time} short</source><translation>还差 {time}</translation></message>
<message><source>{user} has “{file}” open on the PC {pc}.</source><translation>{user} 已在电脑 {pc} 上打开“{file}”。</translation></message>
<message><source>{value}: {why}</source><translation>{value}：{why}</translation></message>
<message><source>{verb} {what}</source><translation>{verb}{what}</translation></message>
<message><source>{wanted}, in whole minutes</source><translation>{wanted}（精确到整分钟）</translation></message>
<message><source>{weekday} {date}</source><translation>{date} {weekday}</translation></message>
<message><source>{weekday} {day}</source><translation>{day} {weekday}</translation></message>
<message><source>{what} added</source><translation>新增 {what}</translation></message>
<message><source>{what} begins and ends {begin}, so it has no effect.</source><translation>{what}的开始和结束都是 {begin}，因此不起作用。</translation></message>
<message><source>{what} begins {begin} and ends before that, {end}.</source><translation>{what}从 {begin} 开始，结束时间 {end} 却更早。</translation></message>
<message><source>{what} changed</source><translation>修改 {what}</translation></message>
<message><source>{what} costs {price} more</source><translation>{what}，多花 {price}</translation></message>
<message><source>{what} edited</source><translation>修改 {what}</translation></message>
<message><source>{what} removed</source><translation>删除 {what}</translation></message>
<message><source>{what} takes {duration} more labour</source><translation>{what}，多用 {duration}工时</translation></message>
<message><source>{what}, which is not in the plan</source><translation>{what}，但计划中没有它</translation></message>
<message><source>{when}, by {crew}</source><translation>{when}，由{crew}执行</translation></message>
<message><source>{why} If the sheets are separate lists, choose one.</source><translation>{why}如果这些工作表是互不相干的清单，请只选一个。</translation></message>
<message><source>“auto” picks the strongest search for the plan.</source><translation>“auto”会为计划选用最强的搜索。</translation></message>
<message><source>“{digits}” could mean {large} or {small}.</source><translation>“{digits}”可能是 {large}，也可能是 {small}。</translation></message>
<message><source>“{file}” already exists.</source><translation>“{file}”已存在。</translation></message>
<message><source>“{file}” is open in another Shiftwright on this PC.</source><translation>“{file}”已在本机的另一个 Shiftwright 中打开。</translation></message>
<message><source>“{file}” is open somewhere else.</source><translation>“{file}”已在别处打开。</translation></message>
<message><source>“{file}” was changed by someone else after you opened it.</source><translation>“{file}”在您打开之后被别人修改过。</translation></message>
<message><source>“{item}” is not a date. Try 9 Jan or {near:%Y-%m-%d}.</source><translation>“{item}”不是日期。请试试 1月9日 或 {near:%Y-%m-%d}。</translation></message>
<message><source>“{item}” is overbooked at {minute}: {in_use} in use of {count}, by {names}.</source><translation>“{item}”在 {minute} 超额使用：共 {count} 台，却要用 {in_use} 台，涉及{names}。</translation></message>
<message><source>“{item}” is unclear. Write {number} {graded}, or {graded} (grade {number}).</source><translation>“{item}”含义不明。请写成 {number} {graded}，或 {graded} ({number}级)。</translation></message>
<message><source>“{item}” needs a name. Write how many and of what, such as 2 Fitter or 1 Crane.</source><translation>“{item}”缺少名称。请写明数量和名称，例如 2 钳工 或 1 吊车。</translation></message>
<message><source>“{item}” needs a whole number, such as 1 or 2.</source><translation>“{item}”的数量必须是整数，例如 1 或 2。</translation></message>
<message><source>“{label}” cannot wait for itself.</source><translation>“{label}”不能等待它自己。</translation></message>
<message><source>“{pattern}” replaces shifts that are in use.</source><translation>“{pattern}”将替换正在使用的班次。</translation></message>
<message><source>“{shift}” on {day}</source><translation>{day} 的“{shift}”</translation></message>
<message><source>“{target}” already waits for “{source}” in this way.</source><translation>“{target}”与“{source}”之间已有这种逻辑关系。</translation></message>
<message><source>“{task}” has a crew, so it cannot run unattended. Clear its crew first.</source><translation>“{task}”需要人员，不能设为无人值守。请先清除所需人员。</translation></message>
<message><source>“{task}” runs unattended, so it takes no crew. Untick “Runs unattended” first.</source><translation>“{task}”无人值守，不需要人员。请先取消勾选“无人值守”。</translation></message>
<message><source>“{text}” could mean {found} or {other_found}. Use the ID.</source><translation>“{text}”可能指 {found}，也可能指 {other_found}。请使用编号。</translation></message>
<message><source>“{text}” does not name one grade. The grades are {known}.</source><translation>“{text}”不能确定是哪个等级。现有等级：{known}。</translation></message>
<message><source>“{text}” is below zero, which a duration cannot be.</source><translation>“{text}”小于零，工期不能为负。</translation></message>
<message><source>“{text}” is more than ten years.</source><translation>“{text}”超过了十年。</translation></message>
<message><source>“{text}” is not a date and time. Try 5 Jan 14:00 or {near:%Y-%m-%d %H:%M}.</source><translation>“{text}”不是日期和时间。请试试 1月5日 14:00 或 {near:%Y-%m-%d %H:%M}。</translation></message>
<message><source>“{text}” is not a known time zone. Type one such as Europe/Berlin.</source><translation>“{text}”不是已知的时区。请输入 Asia/Shanghai 这样的名称。</translation></message>
<message><source>“{text}” is not a length of time. Try 90, 1.5h, 1:30 or 1h 30m.</source><translation>“{text}”不是时长。请试试 90、1.5小时、1:30 或 1小时30分。</translation></message>
<message><source>“{text}” is not a list of days. Try Mon-Fri, or Mon, Wed, Sat.</source><translation>“{text}”不是星期列表。请试试“周一至周五”或“周一、周三、周六”。</translation></message>
<message><source>“{text}” is not a time of day. Try 06:00, 14:30 or 2pm.</source><translation>“{text}”不是时刻。请试试 06:00、14:30 或下午2点。</translation></message>
<message><source>“{text}” will not do for a shift. A number alone means hours: try 8 or 7:30.</source><translation>“{text}”不能作为班次时长。只写数字表示小时：请试试 8 或 7:30。</translation></message>
<message><source>“{text}” will not do. Type a number from {least:g} to {most:,.0f}.</source><translation>“{text}”无效。请输入 {least:g} 至 {most:,.0f} 的数。</translation></message>
<message><source>“{text}” will not do. Type a number of {least:g} or more.</source><translation>“{text}”无效。请输入不小于 {least:g} 的数。</translation></message>
<message><source>“{text}” will not do. Type a percentage up to 100, such as 75%.</source><translation>“{text}”无效。请输入不超过 100 的百分比，例如 75%。</translation></message>
<message><source>“{text}” will not do. Type a whole number from {least} to {most:,}.</source><translation>“{text}”无效。请输入 {least} 至 {most:,} 的整数。</translation></message>
<message><source>… and {count:,} more</source><translation>…另有 {count:,} 项</translation></message>
<message><source>◆ Milestone</source><translation>◆ 里程碑</translation></message>
</context></TS>

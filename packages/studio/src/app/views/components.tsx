/** @jsxImportSource preact */
// A small app, colored by variables alone: a drag restyles it and draws nothing again.
import type { ModeName } from "@hueproof/core/config";
import type { VNode } from "preact";
import { roleStyle } from "../state/skin";
import { roles, titleOf } from "../state/theme";
import { Icon, type IconName } from "../ui/icon";
import { ModeTag, Panes } from "../ui/layout";

const STATS = [
  ["primary", "Revenue", "$48.2k", [6, 9, 7, 12, 10, 15, 13, 19, 17, 23]],
  ["secondary", "Orders", "1,284", [12, 9, 14, 11, 17, 13, 16, 14, 21, 19]],
  ["accent", "Returns", "2.1%", [21, 17, 19, 14, 16, 11, 13, 8, 10, 7]],
] as const;

const ORDERS = [
  ["#4821", "success", "Paid", "$240"],
  ["#4820", "info", "Shipped", "$1,180"],
  ["#4819", "warning", "On hold", "$96"],
  ["#4818", "danger", "Failed", "$415"],
  ["#4817", "neutral", "Draft", "$72"],
];

const ALERTS: [string, IconName, string, string][] = [
  ["success", "done", "Payout sent", "It arrives in two days."],
  ["info", "info", "New report", "March is ready to read."],
  ["warning", "warning", "Low stock", "Three items are running out."],
  ["danger", "stop", "Card declined", "Update it to keep selling."],
];

const Button = ({ look, tone = "primary", title }: { look: string; tone?: string; title: string }): VNode => (
  <button type="button" class={`ui ${look}`} style={roleStyle(tone)}>
    {title}
  </button>
);

function Stat({ stat: [role, title, figure, values] }: { stat: (typeof STATS)[number] }): VNode {
  const line = `M${values.map((value, i) => `${i * 10} ${26 - value}`).join("L")}`;
  return (
    <div class="card stat" style={roleStyle(role)}>
      <span>{title}</span>
      <b>{figure}</b>
      <svg viewBox="0 0 90 28" preserveAspectRatio="none" aria-hidden="true">
        <path d={`${line}V28H0z`} />
        <path d={line} />
      </svg>
    </div>
  );
}

const Form = ({ mode }: { mode: ModeName }): VNode => (
  <div class="card form">
    <h3>New discount</h3>
    <label class="field">
      Code
      <input type="text" placeholder="SPRING20" />
    </label>
    <div class="row">
      {["Percent", "Amount"].map((kind, nth) => (
        <label key={kind} class="check">
          <input type="radio" name={`discount-${mode}`} defaultChecked={!nth} />
          {kind}
        </label>
      ))}
    </div>
    <label class="check">
      <input type="checkbox" class="switch" defaultChecked />
      First order only
    </label>
    <div class="row">
      <Button look="fill" title="Create" />
      <Button look="ghost" tone="danger" title="Discard" />
    </div>
  </div>
);

const Orders = (): VNode => (
  <div class="card orders">
    <h3>Latest orders</h3>
    <ul>
      {ORDERS.map(([number, role, status, total]) => (
        <li key={number}>
          <span>{number}</span>
          <span class="badge" style={roleStyle(role)}>
            {status}
          </span>
          <b>{total}</b>
        </li>
      ))}
    </ul>
  </div>
);

/** What lies over the page: a menu, with one item hovered, and a dialog on its scrim. */
const Layers = (): VNode => (
  <div class="pair">
    <div class="card layer">
      <ul class="overlay menu">
        <li>Duplicate</li>
        <li class="hovered">Archive</li>
        <li>Move to…</li>
      </ul>
    </div>
    <div class="card layer scrim">
      <div class="overlay stack">
        <h3>Refund this order?</h3>
        <div class="row">
          <Button look="fill" title="Refund" />
          <Button look="ghost" tone="neutral" title="Keep" />
        </div>
      </div>
    </div>
  </div>
);

const Sample = ({ mode }: { mode: ModeName }): VNode => (
  <div class="sample" style={roleStyle("primary")}>
    <div class="sample-bar">
      <i class="mark" />
      <span class="current">Overview</span>
      <span>Orders</span>
      <span>Reports</span>
      <ModeTag mode={mode} />
    </div>
    <div class="hero">
      <h2>Your best month so far</h2>
      <p>
        Sales are up 18% on February. <u>See what changed</u>, or share the numbers.
      </p>
      <div class="row">
        <Button look="fill" title="Share report" />
        <Button look="soft" title="Schedule" />
        <Button look="outline" title="Print" />
      </div>
    </div>
    <div class="stats">
      {STATS.map((stat) => (
        <Stat key={stat[0]} stat={stat} />
      ))}
    </div>
    <div class="pair">
      <Form mode={mode} />
      <Orders />
    </div>
    <div class="pair">
      {ALERTS.map(([role, icon, title, text]) => (
        <div key={role} class="alert" style={roleStyle(role)}>
          <Icon name={icon} />
          <b>{title}</b>
          <span>{text}</span>
        </div>
      ))}
    </div>
    <Layers />
    <p class="promo">
      <b>Sell in more countries</b> The Pro plan handles the taxes.
    </p>
    <div class="role-buttons">
      {roles.value.map((role) => (
        <Button key={role} look="fill" tone={role} title={titleOf(role)} />
      ))}
    </div>
  </div>
);

export const ComponentsView = (): VNode => (
  <Panes name="Components">{(mode) => <Sample mode={mode} />}</Panes>
);

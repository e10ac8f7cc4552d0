import * as H from "@heroui/react";
import { createRoot } from "react-dom/client";

const COLORS = ["accent", "default", "success", "warning", "danger"];
const BUTTONS = ["primary", "secondary", "tertiary", "outline", "ghost", "danger", "danger-soft"];

const Row = ({ children }) => <div className="flex flex-wrap items-center gap-4">{children}</div>;

function Actions() {
  return (
    <div className="flex flex-col gap-4">
      <Row>
        {BUTTONS.map((variant, index) => (
          <H.Button key={variant} id={index ? undefined : "brand"} variant={variant}>
            {variant}
          </H.Button>
        ))}
      </Row>
      <Row>
        <H.Link href="#top">A link</H.Link>
        <span className="text-accent">Accent</span>
        <span className="text-danger">Danger</span>
        <span className="text-muted">Muted</span>
        <H.ToggleButton defaultSelected>Liked</H.ToggleButton>
      </Row>
      {["primary", "secondary", "tertiary", "soft"].map((variant) => (
        <Row key={variant}>
          {COLORS.map((color) => (
            <H.Chip key={color} color={color} variant={variant}>
              {color}
            </H.Chip>
          ))}
        </Row>
      ))}
      <Row>
        {COLORS.map((color) => (
          <H.Badge.Anchor key={color}>
            <H.Avatar color={color}>
              <H.Avatar.Fallback>Ad</H.Avatar.Fallback>
            </H.Avatar>
            <H.Badge color={color} size="sm">
              12
            </H.Badge>
          </H.Badge.Anchor>
        ))}
      </Row>
      <div className="grid grid-cols-2 gap-3">
        {COLORS.filter((status) => status !== "default").map((status) => (
          <H.Alert key={status} status={status}>
            <H.Alert.Indicator />
            <H.Alert.Content>
              <H.Alert.Title>{status}</H.Alert.Title>
              <H.Alert.Description>What happened</H.Alert.Description>
            </H.Alert.Content>
          </H.Alert>
        ))}
      </div>
      {["primary", "secondary"].map((variant) => (
        <H.Tabs key={variant} variant={variant}>
          <H.Tabs.ListContainer>
            <H.Tabs.List aria-label="Pages">
              {["Overview", "Billing"].map((name) => (
                <H.Tabs.Tab key={name} id={name}>
                  {name}
                  <H.Tabs.Indicator />
                </H.Tabs.Tab>
              ))}
            </H.Tabs.List>
          </H.Tabs.ListContainer>
        </H.Tabs>
      ))}
      <Row>
        <H.Modal>
          <H.Button variant="secondary">Dialog</H.Button>
          <H.Modal.Backdrop>
            <H.Modal.Container>
              <H.Modal.Dialog>
                <H.Modal.Header>
                  <H.Modal.Heading>Delete the project?</H.Modal.Heading>
                </H.Modal.Header>
                <H.Modal.Body>This cannot be undone.</H.Modal.Body>
                <H.Modal.Footer className="gap-4">
                  <H.Button variant="secondary">Cancel</H.Button>
                  <H.Button variant="danger">Delete</H.Button>
                </H.Modal.Footer>
              </H.Modal.Dialog>
            </H.Modal.Container>
          </H.Modal.Backdrop>
        </H.Modal>
        <H.Dropdown>
          <H.Button variant="secondary">Menu</H.Button>
          <H.Dropdown.Popover>
            <H.Dropdown.Menu>
              <H.Dropdown.Item id="profile" textValue="Profile">
                <H.Label>Profile</H.Label>
                <H.Description>Your name</H.Description>
              </H.Dropdown.Item>
              <H.Dropdown.Item id="leave" textValue="Leave" variant="danger">
                <H.Label>Leave</H.Label>
              </H.Dropdown.Item>
            </H.Dropdown.Menu>
          </H.Dropdown.Popover>
        </H.Dropdown>
      </Row>
    </div>
  );
}

function Forms() {
  return (
    <div className="flex flex-col gap-4">
      <H.Card className="gap-5">
        <H.Card.Header>
          <H.Card.Title>Account</H.Card.Title>
          <H.Card.Description>Who you are</H.Card.Description>
        </H.Card.Header>
        {["primary", "secondary"].map((variant) => (
          <div key={variant} className="grid grid-cols-2 gap-4">
            <H.TextField>
              <H.Label>Name</H.Label>
              <H.Input variant={variant} placeholder="Ada" />
              <H.Description className="mt-1">As on your card</H.Description>
            </H.TextField>
            <H.TextField isInvalid defaultValue="ada@">
              <H.Label>Mail</H.Label>
              <H.Input variant={variant} />
              <H.FieldError className="mt-1">Not an address</H.FieldError>
            </H.TextField>
          </div>
        ))}
        <H.Select placeholder="Choose a plan" aria-label="Plan">
          <H.Select.Trigger>
            <H.Select.Value />
            <H.Select.Indicator />
          </H.Select.Trigger>
          <H.Select.Popover>
            <H.ListBox>
              <H.ListBox.Item id="team">Team</H.ListBox.Item>
            </H.ListBox>
          </H.Select.Popover>
        </H.Select>
        <Row>
          {["On", "Off"].map((name) => (
            <H.Checkbox key={name} defaultSelected={name === "On"}>
              <H.Checkbox.Content>
                <H.Checkbox.Control>
                  <H.Checkbox.Indicator />
                </H.Checkbox.Control>
                {name}
              </H.Checkbox.Content>
            </H.Checkbox>
          ))}
          <H.RadioGroup defaultValue="On" orientation="horizontal" aria-label="Radio">
            {["On", "Off"].map((name) => (
              <H.Radio key={name} value={name}>
                <H.Radio.Content>
                  <H.Radio.Control>
                    <H.Radio.Indicator />
                  </H.Radio.Control>
                  {name}
                </H.Radio.Content>
              </H.Radio>
            ))}
          </H.RadioGroup>
          {["On", "Off"].map((name) => (
            <H.Switch key={name} defaultSelected={name === "On"}>
              <H.Switch.Content>
                <H.Switch.Control>
                  <H.Switch.Thumb />
                </H.Switch.Control>
                {name}
              </H.Switch.Content>
            </H.Switch>
          ))}
        </Row>
        <H.Slider defaultValue={40} aria-label="Volume">
          <H.Slider.Track>
            <H.Slider.Fill />
            <H.Slider.Thumb />
          </H.Slider.Track>
        </H.Slider>
        <H.ProgressBar value={60} aria-label="Upload">
          <H.ProgressBar.Track>
            <H.ProgressBar.Fill />
          </H.ProgressBar.Track>
        </H.ProgressBar>
      </H.Card>
      <H.Table>
        <H.Table.Content aria-label="Invoices" selectionMode="single" defaultSelectedKeys={["April"]}>
          <H.Table.Header>
            <H.Table.Column isRowHeader>Item</H.Table.Column>
            <H.Table.Column>Month</H.Table.Column>
          </H.Table.Header>
          <H.Table.Body>
            {["March", "April", "May"].map((month) => (
              <H.Table.Row key={month} id={month}>
                <H.Table.Cell>Invoice</H.Table.Cell>
                <H.Table.Cell className="text-muted">{month}</H.Table.Cell>
              </H.Table.Row>
            ))}
          </H.Table.Body>
        </H.Table.Content>
      </H.Table>
    </div>
  );
}

function Page() {
  window.switchKit = H.useTheme().setTheme;
  return (
    <main className="grid grid-cols-2 gap-6 bg-background p-6 pb-36 text-foreground">
      <Actions />
      <Forms />
    </main>
  );
}

createRoot(document.getElementById("app")).render(<Page />);

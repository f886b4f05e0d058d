import { AspMenu, AspMenuItem } from 'asp-menu/react';
import { createContext, useContext, useEffect, useState } from 'react';

const User = createContext('nobody');

const Star = () => <svg width="16" height="16" aria-hidden="true" />;

const UserName = () => <b>{useContext(User)}</b>;

function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.body.classList.add(name);
    return () => document.body.classList.remove(name);
  }, [name]);
  return <button onClick={() => setCount(count + 1)}>{`${name} ${count}`}</button>;
}

function Folders() {
  return ['Sent', 'Trash'].map((name) => (
    <AspMenuItem key={name} text={name} navigateUrl={`/${name.toLowerCase()}`} />
  ));
}

function plainNode() {
  return Object.assign(document.createElement('i'), { textContent: 'Plain' });
}

/** Puts React's content in every place that takes it. */
export function Mailbox() {
  const [unread, setUnread] = useState(2);
  const [query, setQuery] = useState('');
  const [hasLikes, setHasLikes] = useState(true);
  const search = (
    <input name="query" value={query} onChange={(event) => setQuery(event.target.value)} />
  );

  return (
    <User.Provider value="Ada">
      <AspMenu label="Mail" orientation="horizontal">
        <AspMenuItem onClick={() => setUnread(unread - 1)}>
          <Star /> Inbox {unread}
        </AspMenuItem>
        <AspMenuItem text="Folders">
          <Star />
          <AspMenuItem text="Drafts" />
          <Folders />
          <AspMenuItem>
            <b>Spam</b>
          </AspMenuItem>
        </AspMenuItem>
        <User.Provider value="Grace">
          <AspMenuItem text="Guest" content={<UserName />} />
        </User.Provider>
        <AspMenuItem text="Plain node" content={plainNode} />
      </AspMenu>
      <AspMenu
        label="Account"
        orientation="horizontal"
        dynamicItemTemplate={(item) => <Counter name={item.text ?? ''} />}
        items={[
          { text: 'User', content: <UserName />, children: [{ text: 'Votes' }] },
          { text: 'Search', panel: search },
          { text: 'Likes', panel: <Counter name="Hearts" />, hidden: !hasLikes },
        ]}
      />
      <button onClick={() => setHasLikes(false)}>Dislike</button>
    </User.Provider>
  );
}
